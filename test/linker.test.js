import {settle} from '@blocklink/core/internal'
import {
  Indexer,
  Linker,
  openPage,
  renderPassage,
  withSiteRules,
  withVaultMethods
} from '@blocklink/linker/internal'
import {fingerprint, inspect, Note, outlineOfNote} from '@blocklink/note/internal'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {note, runs} from './support/generate.js'

const resolverOver = (texts) => ({
  resolve: (name) => (name in texts ? {path: name, url: `/${name}`} : undefined),
  read: ({path}) => texts[path]
})

/** An engine whose parser records the Markdown that it gets. */
function engineOver(resolver, {index = outlineOfNote, path = 'page', isMdx} = {}) {
  const linker = new Linker({resolver})
  const parsed = []
  const indexer = new Indexer({
    index: (note, markdown) => parsed.push(markdown ?? note.markdown) && index(note, markdown)
  })

  function link(name, fragment, embed = false) {
    const passage = openPage(linker, {
      path,
      source: '',
      headings: () => [],
      htmlIds: () => [],
      indexer,
      isMdx
    })
    const point = {line: 1, column: 1, place: 'paragraph', sectionDepth: 0}
    const request = {type: 'wikilink', reference: {name, fragment}, embed, ...point}
    const found = {}
    const ignore = () => {}
    settle(
      renderPassage(passage, {
        anchors: [],
        rows: [],
        links: [{request}],
        replaceLink: (_, {element}) => Object.assign(found, {href: element.attributes.href}),
        renderEmbed(resolved) {
          found.excerpt = resolved.passage.markdown.trim()
          return {content: undefined, footnotes: []}
        },
        placeEmbeds: ignore,
        setIds: ignore,
        addFootnotes: ignore
      })
    )
    const {diagnostics} = passage.page.finish()
    return {...found, codes: diagnostics.map(({code}) => code), message: diagnostics[0]?.message}
  }
  return {linker, link, parsed}
}

test('a note is indexed only for a fragment, without its prose, and once for each version', () => {
  const texts = {a: '# Tea\n\nLong prose.\n\nBoil ^x\n\nMore prose.'}
  const {link, parsed} = engineOver(resolverOver(texts))
  expect([link('a').href, link('a', undefined, true).excerpt]).toEqual(['/a', texts.a])
  expect(parsed).toEqual([])
  expect([link('a', '^x').href, link('a', 'Tea').href]).toEqual(['/a#%5Ex', '/a#tea'])
  expect(parsed).toEqual(['\n# Tea\n\n___\n\nBoil ^x\n\n___\n\n'])
  texts.a += '\n'
  link('a', '^x')
  expect(parsed).toHaveLength(2)
})

test('a fragment is missing only if the whole note lacks it', () => {
  const index = (note, markdown) => outlineOfNote(note, markdown && 'The thinned text has lost it.')
  const {link} = engineOver(resolverOver({a: '# Tea'}), {index})
  expect(link('a', 'Tea')).toMatchObject({href: '/a#tea', codes: []})
  expect(link('a', 'Jam')).toMatchObject({href: '/a', codes: ['missing-heading']})
})

test("an error in the engine's parser is reported with its message", () => {
  const index = () => {
    throw new Error('Unexpected `{`')
  }
  const {link} = engineOver(resolverOver({a: 'Boil ^x'}), {index})
  const message = expect.stringContaining('Unexpected `{`')
  expect(link('a', '^x')).toEqual({href: '/a#%5Ex', codes: ['unsure-link'], message})
  expect(link('a', '^x', true)).toEqual({href: '/a#%5Ex', codes: ['bad-embed'], message})
})

test.each([
  ['## 🎉', '🎉', ['unsure-link']],
  ['## 🎉 ^x', '^x', []],
  ['## 🎉 Tea', 'Tea', []]
])('a link into %j, to %s, is reported if the heading gets no id', (a, fragment, codes) => {
  expect(engineOver(resolverOver({a})).link('a', fragment).codes).toEqual(codes)
})

test('with no converter, no Markdown runs as MDX, and no code of MDX is shown as Markdown', () => {
  const texts = {'a.md': 'import x\n\n{1} <b>', 'b.mdx': '{/* secret */}', 'c.mdx': 'Plain'}
  const inMdx = engineOver(resolverOver(texts), {path: 'page.mdx', isMdx: () => true})
  expect(inMdx.link('a.md', undefined, true).excerpt).not.toMatch(/^import|[{<]/m)
  const {link} = engineOver(resolverOver(texts))
  expect(link('b.mdx', undefined, true)).toMatchObject({href: '/b.mdx', codes: ['bad-embed']})
  expect(link('c.mdx', undefined, true)).toMatchObject({excerpt: 'Plain', codes: []})
})

test("a vault's methods never take the place of the functions of a resolver that wraps it", () => {
  const note = new Note('a', {data: 'Old ^old'}, Infinity)
  const inner = withVaultMethods(resolverOver({a: note.text}), {
    note: (path) => (path === 'a' ? note : undefined)
  })
  const {link} = engineOver({...inner, read: () => 'New ^new'})
  expect(new Linker({resolver: inner}).note('a', note.text)).toBe(note)
  expect([link('a', '^new').codes, link('a', '^old').codes]).toEqual([[], ['missing-block']])
})

test("a page's fingerprint has the text that its host will index, and no other", () => {
  const print = (a) =>
    fingerprint(
      new Linker({resolver: resolverOver({a})}),
      new Note('page', {data: '[[a#^x]]'}, Infinity)
    )
  expect(print('Boil ^x\n\nStir')).toBe(print('Boil ^x\n\nPour'))
  expect(print(':::note\nBoil ^x\n:::')).not.toBe(print(':::note\nBoil ^x\n\n:::'))
})

test('of a URL that the host checks, only the name of an attachment is looked for elsewhere', () => {
  const paths = {'node.js': 'x/node.js.md', 'a.canvas': 'x/a.canvas', two: 'x/two.md'}
  const resolve = (name) => paths[name] && {path: paths[name], url: `/${paths[name]}`}
  const linker = new Linker({resolver: withSiteRules({resolve}, {follows: () => 'route'})})
  const note = new Note('a.md', {data: '[a](node.js) [b](a.canvas) [c](two) [d](b.pdf)'}, Infinity)
  const {links, diagnostics} = inspect(linker, note)
  expect(links.map(({url}) => url)).toEqual(['/x/a.canvas'])
  expect(diagnostics).toEqual([])
})

test('an excerpt that is cut by the thinned text is the one that the whole text gives', () => {
  const [thinned, whole] = [true, false].map(
    (canThin) => new Indexer({index: outlineOfNote, canThin: () => canThin})
  )
  const prose = fc.constantFrom(
    'Text',
    'Text\nmore',
    '1. a',
    '2. b\n\n   c',
    '- d',
    '> e',
    '    code',
    '',
    '| a |\n|-|'
  )
  const own = fc.constantFrom(
    '# Head',
    '# Head\n- a\n- b',
    '## Other\ntext\n===',
    '<div>\n# Head\ntext\n## Other',
    '## Other',
    '3. f ^a',
    '- g\n^b',
    '^c',
    '```\na\n\nb\n\n# c\n```',
    '[r] ^e',
    '[r]: /u',
    ':::note',
    ':::'
  )
  const parts = fc
    .array(fc.oneof(prose, prose, own), {maxLength: 10})
    .map((list) => list.join('\n\n'))
  const texts = fc.tuple(
    fc.constantFrom('', '---\na: b\n---\n'),
    fc.oneof(parts, note({markers: true}))
  )
  fc.assert(
    fc.property(texts, (pieces) => {
      const file = new Note('a.md', {data: pieces.join('')}, Infinity)
      for (const fragment of [undefined, 'Head', 'Other', '^a', '^b', '^c', '^e']) {
        const cut = (indexer) =>
          indexer.excerpt(file, {fragment, title: fragment === 'Head'})?.markdown.trimEnd()
        expect(cut(thinned), fragment).toBe(cut(whole))
      }
    }),
    runs(500)
  )
})
