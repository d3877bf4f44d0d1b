import {createRequire} from 'node:module'
import {ensure, escapeHtml, RecentMap} from '@blocklink/core/internal'
import {macrosEnd} from '@blocklink/note/internal'

const require = createRequire(import.meta.url)

/** A formula as MathML, which browsers show with no script, or why it cannot be read. */
export type Rendered = {mathml: string} | {error: string}

/** A formula is rendered once to check it, and again for each page that shows it. */
const recent = new RecentMap<string, Rendered>(20_000)

/** Render TeX with Temml or, where that fails and `mathJax` allows it, as Obsidian does. */
export function renderTex(tex: string, isDisplay: boolean, mathJax: boolean): Rendered {
  return ensure(recent, `${isDisplay} ${mathJax} ${tex}`, () => {
    const rendered = withTemml(tex, isDisplay)
    return 'error' in rendered && mathJax ? withMathJax(tex, isDisplay) : rendered
  })
}

/** A formula as HTML. A faulty one is code, with the cause as its title. */
export function formulaHtml(tex: string, isDisplay: boolean, mathJax: boolean): string {
  const rendered = renderTex(tex, isDisplay, mathJax)
  if ('mathml' in rendered) return rendered.mathml
  const written = tex.split(macrosEnd).at(-1) ?? ''
  return `<code class="math-error" title="${escapeHtml(rendered.error)}">${escapeHtml(written.trim())}</code>`
}

/** The same on one line, to stand in Markdown. */
export function formulaLine(tex: string, isDisplay: boolean, mathJax: boolean): string {
  return formulaHtml(tex, isDisplay, mathJax).replace(/\s*\n\s*/g, ' ')
}

// Each library is loaded at the first formula that needs it. Most vaults need neither.

function withTemml(tex: string, displayMode: boolean): Rendered {
  const temml = require('temml') as typeof import('temml').default
  const rendered = attempt(() => temml.renderToString(tex, {displayMode, throwOnError: true}))
  // MathJax takes `align` and its like between single dollars too.
  const needsDisplay =
    'error' in rendered && !displayMode && rendered.error.includes('display mode')
  return needsDisplay ? withTemml(tex, true) : rendered
}

function withMathJax(tex: string, isDisplay: boolean): Rendered {
  const {toMathml} = require('../mathjax.cjs') as typeof import('./mathjax/index.js')
  return attempt(() => toMathml(tex, isDisplay))
}

function attempt(render: () => string): Rendered {
  try {
    return {mathml: render()}
  } catch (error) {
    return {
      error: String((error as Error).message)
        .replace(/\s+/g, ' ')
        .trim()
        .slice(0, 200)
    }
  }
}
