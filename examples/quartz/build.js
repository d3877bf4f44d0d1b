// Writes `../vault` to `public/` as bare pages. A real Quartz site needs only quartz.config.yaml.
import {mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {escapeHTML, resolveRelative, slugifyFilePath} from '@quartz-community/utils'
import {toHtml} from 'hast-util-to-html'
import {parse} from 'yaml'
import {configure, parseFolder} from './pipeline.js'
import {transclude} from './transclude.js'

const vault = '../vault'
const cfg = await configure(parse(readFileSync('quartz.config.yaml', 'utf8')))
const {context, pages} = await parseFolder(vault, cfg)
const notes = pages.map(([, file]) => file.data)
// The other plugins' styles and scripts need Quartz's layout.
const blocklink = cfg.plugins.transformers.find(({name}) => name === 'Blocklink')
const {css, js} = blocklink.externalResources(context)

function write(path, content) {
  mkdirSync(dirname(join('public', path)), {recursive: true})
  writeFileSync(join('public', path), content)
}

rmSync('public', {recursive: true, force: true})
for (const [original, {data}] of pages) {
  const tree = structuredClone(original)
  transclude(tree, data.slug, notes)
  const title = escapeHTML(data.frontmatter.title)
  write(
    `${data.slug}.html`,
    `<!doctype html>
<meta charset="utf-8">
<title>${title}</title>
<meta name="description" content="${data.description ?? ''}">
<style>
body {max-width: 42rem; margin: 2rem auto; font: 1rem/1.5 sans-serif}
.transclude, .callout {padding-left: 1rem; border-left: 3px solid #84a59d}
.collapse-indicator, a[role=anchor] {display: none}
${css.map(({content}) => content).join('\n')}
</style>
<h1>${title}</h1>
${toHtml(tree)}
${js.map(({script}) => `<script>${script}</script>`).join('\n')}`
  )
  for (const alias of data.aliases ?? []) {
    const url = resolveRelative(alias, data.slug)
    write(`${alias}.html`, `<meta http-equiv="refresh" content="0; url=${escapeHTML(url)}">`)
  }
}
for (const path of context.allFiles.filter((name) => !name.endsWith('.md')))
  write(slugifyFilePath(path), readFileSync(join(vault, path)))
console.log(`Wrote ${pages.length} pages to public/`)
