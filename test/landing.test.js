// A link is reported if, and only if, it does not land on an id in its target's page. This holds for
// well-formed notes in every engine. Where the finished pages are checked, no link misses silently in any note.
// Engines differ on much of this input, so each is judged by its own pages.
import {join} from 'node:path'
import {addMathBlockRule, Note} from '@blocklink/note/internal'
import {publish} from '@blocklink/publish'
import {createVault} from '@blocklink/vault'
import fc from 'fast-check'
import {slug} from 'github-slugger'
import {selectAll} from 'hast-util-select'
import MarkdownIt from 'markdown-it'
import anchor from 'markdown-it-anchor'
import footnote from 'markdown-it-footnote'
import rehypeRaw from 'rehype-raw'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {engines} from './support/engines.js'
import {enginesWithExtensions} from './support/engines-with-extensions.js'
import {folderOf, readFolder, writeFiles} from './support/folder.js'
import {lineNoise, note, runs} from './support/generate.js'
import {parse} from './support/html.js'

const timeout = 3_600_000
// HTML does not show that a marker was escaped, or too far below its block to name it.
const plainNote = note({markers: true}).filter((text) => !/(?:\n[ \t>]*){3}\^|\\\^x$/m.test(text))
// Engines differ on a footnote that is defined twice, or that is referenced only in an unused one.
const wellFormed = note({markers: true, extensions: true}).filter(
  (text) => !/(\[\^\w\]):.*\1|\[\^v\]:.*\[\^u\]/s.test(text)
)
const anyNote = fc.oneof(
  note({markers: true, extensions: true, malformed: true}),
  lineNoise,
  lineNoise
)
const examples = [
  ':::note\ntext ^a\n:::',
  '$$\n\ntext ^a\n\n$$',
  '$$\ntext ^a\n$$\n^b',
  '## Tea ^[hot] now',
  'Text\n\n[^n]: note ^a',
  ':::note\nHead\n===\n:::',
  '# a[^n] b[^u]\n\n[^n]: c',
  '# a \\^x',
  '# a $$ b $$',
  '- # a \\^x ^a',
  '[^n]: ## Tea ^[hot] now\n# d[^n]',
  '- a\n\n   > 1.\t b\n   >\n   >\t c ^a\n   >\n   > ^e',
  'a\n-:\nb ^a',
  '# <b>c</b>\n^c\n---'
]
const malformedExamples = [
  '- $$\n  :::note\n  :::\n  $$\n  ^g',
  '<div title="\n\n[^n]: <a id="own">\n## Head',
  '[^n]: # e\n## Tea ^[hot] now',
  '[^n]: -->\n\t<title>\n## Head',
  '[^u]: \n\t<div title="\n# Head',
  '> - <title>\n> :::note\n<b>\ntext ^b',
  '1. <div title="\n# e ![](x)\n<div title="\n<a id="own">',
  '> | a |\n    <title>\n[r]: /url\n> |-|\ntext ^b',
  '-->\n===',
  '[^u]: <a id="own">\n> [r]:\n[^u]: <b>\n<!--',
  '[^n]: ## Tea ^[hot] now\n# d[^n]\n## Tea ^[hot] now',
  'a[^u]\n\n[^u]: $$\n\n    b\n    ^a\n\n    c$$',
  ':::note\n[^u]: \n\t:::\ntext ^b',
  ':::note\n[^u]: a\n:::\ntext ^b',
  'a[^u]\n\n- [^u]: [^v]: b\n\n      # Head',
  '[^n]: # d[^n]\n# <b>c</b>\n<title>',
  '[^n]: # d\n# c[^n]\n<title>',
  '^c\n[^u]: \n1. <!--\n^c\n- ',
  '- a\n$$\n\n<div id="own">\n$$',
  '<span>\n<b>\n\ntext ^e',
  '<a href="/x">\n\ntext ^e\n\n</a>',
  '<code>\n\ntext ^e\n\n</code>',
  '<div class="math">\n\ntext ^e\n\n</div>',
  '<div><a href="/x">\n\ntext ^e\n\n</a></div>',
  '<a href="/x">go\n\ntext ^e',
  'so <code>go\n\n# Head\n\ntext ^e',
  'a <div> b ^e',
  '- <template>\n  a\n\n  :::note\n  b\n^a\n\n  c\n  :::\n  </template>\n\n  d ^b',
  '- <template>\n  a\n\n  b\n\n  </template>\n\n  c ^b',
  '<template>\n\n# Head\n\n</template>\n\n# Head',
  ':::note\n9) ```\n   a\n   ```\n\n9) b ^a\n:::',
  '[r]: /url\n\t<select>\n## Head ^f',
  '[r]: /url\n\t<title>\n## Head ^f',
  '<template>\n> a\n\n- b\n  ^e\n</template>\n\nc ^e',
  ':::note\n<template>\n| a |\n| - |\n^e\n</template>\n:::',
  '> $$\n> <template>\n>\n> a\n>\n> </template>\n> $$\n>\n> ^e',
  '- <template>\n\n  :::note\n  a\n^a\n\n     </template>\n\n# Head',
  '<template>\n<a id="own">\n</template>',
  '> :::note\n> <template>\n>\n> a\n>\n> </template>\n> :::\n>\n> ^e',
  '> - ^e\n^e',
  '$$\n[^n]: a\n\n> b\n$$\n\nc[^n]\n\n[^n]: d ^a',
  '- [^u]: [^u]: a\n\n      b\n^a',
  '<div>\n\n# a</div> b',
  '- a </li> b ^e',
  '<template>\n\ntext ^e\n\n</template>',
  '<select>\n\n# Head',
  ':::note\nb $$ c ^a\n:::\n$$'
]

/** The settings for a property with some examples, which would otherwise count as runs. */
function casesWith(texts) {
  const generated = runs(40)
  return {
    ...generated,
    numRuns: generated.numRuns + texts.length,
    examples: texts.map((text) => [text])
  }
}

/** A page with a link to all that a note might have, one to a paragraph. */
function linksTo(text, name) {
  const {headings} = new Note('a.md', {data: text}, Infinity).targets
  const fragments = new Set([
    ...['a', 'b', 'c', 'd-1', 'e', 'f', 'g', 'h'].map((id) => `^${id}`),
    ...['Head', 'head-1', 'Other', 'Tea hot now', 'own'],
    ...headings.map((heading) => heading.text.replace(/[^\w -]/g, '').trim()).filter(Boolean)
  ])
  return [...fragments].map((fragment) => `[[${name}#${fragment}|to ${fragment}]]`).join('\n\n')
}

/** The links of a page that miss their target with no diagnostic, and those that have one though they can land. */
function faultsOf(page, target, diagnostics) {
  const ids = new Set(selectAll('[id]', parse(target)).map(({properties}) => properties.id))
  return selectAll('a[href]', parse(page)).flatMap(({properties: {href}, children}) => {
    const fragment = /^to (.*)/.exec(children[0]?.value ?? '')?.[1]
    if (!fragment) return []
    const id = decodeURIComponent(href.split('#')[1] ?? '')
    const warning = diagnostics.find(
      ({code, message}) =>
        /^(?:missing-block|missing-heading|unsure-link)/.test(code) &&
        (message.includes(`"${fragment}"`) || message.endsWith(` ${fragment}`))
    )
    // A link whose fragment was not found has none in its URL.
    const canLand = ids.has(id || fragment)
    if (warning && canLand) return `false warning: ${warning.message}`
    return warning || (id && canLand) ? [] : `silent miss: ${fragment} as ${href}`
  })
}

const {remark, rehype, satteri} = engines
const all = {
  remark,
  rehype,
  satteri,
  'markdown-it 14': engines['markdown-it 14'],
  'markdown-it 15': engines['markdown-it 15'],
  ...enginesWithExtensions
}

test.each(Object.entries(all))('%s', {timeout}, async (name, create) => {
  // Without `render`, rehype cannot know which extensions the site's Markdown has.
  const isUnknown = name.includes('without `render`')
  const vault = createVault()
  const render = create({resolver: vault, headingIds: true})
  const property = fc.asyncProperty(isUnknown ? plainNote : wellFormed, async (text) => {
    const source = `${linksTo(text, '')}\n\n${text}`
    vault.set('a.md', text)
    const target = await render(`\n${text}`, 'a.md')
    const other = await render(linksTo(text, 'a'), 'page.md')
    expect(faultsOf(other.html, target.html, other.result.diagnostics), target.html).toEqual([])
    const {html, result} = await render(source, 'own.md')
    expect(faultsOf(html, html, result.diagnostics), html).toEqual([])
  })
  await fc.assert(property, casesWith(isUnknown ? [] : examples))
})

const gfm = unified().use([
  remarkParse,
  remarkGfm,
  remarkMath,
  [remarkRehype, {allowDangerousHtml: true}],
  rehypeRaw,
  rehypeSlug,
  rehypeStringify
])
const markdownIt = new MarkdownIt({html: true})
  .use(footnote)
  .use(addMathBlockRule)
  .use(anchor, {slugify: slug})
const readers = [
  ['html', 'a browser', (site, name) => site[`${name}/index.html`], wellFormed],
  ['html', 'a browser, whatever the notes', (site, name) => site[`${name}/index.html`], anyNote],
  ['markdown', 'markdown-it', (site, name) => markdownIt.render(site[`${name}.md`]), wellFormed],
  ['markdown', 'GFM', (site, name) => String(gfm.processSync(site[`${name}.md`])), wellFormed]
]

test.each(readers)('the %s target, read by %s', {timeout}, async (target, _, pageOf, texts) => {
  const root = folderOf()
  const out = join(root, '../site')
  const property = fc.asyncProperty(texts, async (text) => {
    writeFiles(root, {'a.md': `\n${text}`, 'page.md': linksTo(text, 'a')})
    const {diagnostics} = await publish({root, out, target})
    const site = readFolder(out)
    const html = pageOf(site, 'a')
    // Missing targets are reported by the outline, which may be stricter with a malformed note than the page is.
    const counts = (fault) => texts === wellFormed || !/^false warning: .* has no /.test(fault)
    expect(faultsOf(pageOf(site, 'page'), html, diagnostics).filter(counts), html).toEqual([])
  })
  await fc.assert(
    property,
    casesWith(texts === anyNote ? [...examples, ...malformedExamples] : examples)
  )
})
