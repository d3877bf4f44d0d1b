import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import type {Context, Resources} from './quartz.js'

/** Quartz's router moves with `pushState`, which `:target` does not follow. */
const script = `{
  const mark = () => {
    document.querySelector('.blocklink-target')?.classList.remove('blocklink-target')
    const id = location.hash.slice(1).replace(/^%5E/i, '^')
    if (id[0] === '^') document.getElementById(id)?.classList.add('blocklink-target')
  }
  document.addEventListener('nav', mark)
  addEventListener('hashchange', mark)
  addEventListener('click', () => setTimeout(mark))
  mark()
}`

/** Returns the stylesheet, and the script that it needs under Quartz's router. */
export function resourcesFor({cfg}: Context): Resources {
  const path = createRequire(import.meta.url).resolve('@blocklink/core/style.css')
  const style = readFileSync(path, 'utf8')
  if (!cfg?.configuration?.enableSPA) return {css: [{content: style, inline: true}], js: []}
  return {
    css: [{content: style.replaceAll(':target', '.blocklink-target'), inline: true}],
    js: [{script, contentType: 'inline', loadTime: 'afterDOMReady'}]
  }
}
