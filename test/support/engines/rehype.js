import {existsSync, readFileSync} from 'node:fs'
import {rehype} from 'rehype'
import rehypeBlocklink from 'rehype-blocklink'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const fromMarkdown = (options) =>
  unified()
    .use(remarkParse)
    .use(remarkFrontmatter, ['yaml', 'toml'])
    .use(remarkGfm)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeBlocklink, options)
    .use(rehypeStringify, {allowDangerousHtml: true})

function withSource(options) {
  const processor = fromMarkdown(options)
  return async (value, path) => {
    const file = await processor.process(path ? {value, path} : value)
    return {html: String(file), result: file.data.blocklink}
  }
}

/** The plugin sees nothing but the HTML that remark makes without it. */
function onHtml(options) {
  const bare = fromMarkdown(false)
  const processor = rehype().data('settings', {fragment: true}).use(rehypeBlocklink, options)
  return async (markdown, path) => {
    const value = String(bare.processSync(markdown))
    const file = await processor.process(path ? {value, path} : value)
    const result = file.data.blocklink
    const own = result?.diagnostics.filter((diagnostic) => (path ?? '').endsWith(diagnostic.path))
    const note = path && existsSync(path) ? readFileSync(path, 'utf8') : markdown
    for (const point of result ? [...result.blocks, ...result.links, ...own] : []) {
      Object.assign(point, placeInNote(point, value, note))
    }
    return {html: String(file), result}
  }
}

/** The plugin's places are in the HTML. Tests have them in the note: find the same text there. */
function placeInNote({line, column}, html, note) {
  const offset = html.split('\n', line - 1).join('\n').length + Math.min(line - 1, 1) + column - 1
  const [text, url] =
    /^(?:!?\[\[[\w#^]*|\^[\w-]+|<(?:a href|img src)="([^"]*)")/.exec(html.slice(offset)) ?? []
  if (!text) return {}
  const before = url
    ? note.split(`](${url})`)[0].replace(/!?\[[^[]*$/, '')
    : note.split(text, html.slice(0, offset).split(text).length).join(text)
  const lines = before.split(/\r\n?|\n/)
  return {line: lines.length, column: lines.at(-1).length + 1}
}

const because = (reason, titles) => Object.fromEntries(titles.map((title) => [title, reason]))

/** The fixtures whose answer is not in the HTML. The runner checks that each does fail. */
onHtml.unknowable = {
  ...because('HTML does not show how far a line was indented', [
    'anchors: indented own line names the item',
    'anchors: indented under an inner list names that list',
    'anchors: a tab continues an item',
    'anchors: a list inside a quote',
    'anchors: the inner of two quotes',
    'anchors: a quote inside an item'
  ]),
  ...because('Blank lines and link definitions leave nothing in HTML', [
    'anchors: two blank lines after a quote in a list in a quote',
    'anchors: two blank lines away is text',
    'anchors: two blank lines after a list inside a quote',
    'anchors: a definition is no block'
  ]),
  ...because('An escape or character reference gives the same HTML as the character', [
    'anchors: an escaped caret is text',
    'anchors: a character reference is text',
    'links: code and escapes are text',
    'names: a backslash before an underscore may end a folder',
    'links: a label has no markup',
    'links: an escaped bang leaves a link',
    'satteri-traps: escaped and encoded brackets before a wikilink',
    'satteri-traps: an encoded caret'
  ]),
  ...because('A row with pipes gives the same HTML as a line without', [
    'anchors: inside a cell is text',
    'names: a marker in a table of one column is text',
    "anchors: text goes on under a table's marker",
    "satteri-traps: text below a table's marker",
    "satteri-traps: a table below a table's marker"
  ]),
  ...because('A link by reference gives the same HTML as one with its URL in place', [
    "links: inside a link's label with a Foam definition",
    'satteri-traps: definitions for a link and an embed'
  ]),
  ...because('Emphasis does not show whether it was `*` or `_`', [
    'satteri-traps: emphasis inside a wikilink',
    'satteri-traps: emphasis that would end inside a wikilink'
  ]),
  ...because('An element or attribute may be HTML that the author wrote, which is left alone', [
    'links: a label stays text',
    "links: in an image's description it is its text",
    "satteri-traps: a wikilink in an image's description",
    'satteri-traps: a tag and a URL in a label',
    'satteri-traps: backticks in two wikilinks',
    'satteri-traps: many backticks in wikilinks'
  ])
}

export default {rehype: withSource, 'rehype on HTML': onHtml}
