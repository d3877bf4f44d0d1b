// Arbitrary notes for property tests. A note is generated as a tree, so that it shrinks well.
import fc from 'fast-check'

/** `BLOCKLINK_RUNS=100` runs a hundred times as many cases; `BLOCKLINK_SEED` picks others. */
export const runs = (count) => ({
  numRuns: count * Number(process.env.BLOCKLINK_RUNS ?? 1),
  seed: Number(process.env.BLOCKLINK_SEED ?? 1)
})

const one = (...values) => fc.constantFrom(...values)
const some = (item, maxLength, minLength = 1) => fc.array(item, {minLength, maxLength})
const id = one('a', 'b', 'C', 'd-1', 'e', 'f', 'g', 'h')

// `@` becomes a word that appears nowhere else.
const plain = one(
  '@',
  '@ @',
  '*@*',
  '**@** @',
  '`@ ^x`',
  '@ \\^x',
  '^x @',
  '[@][r]',
  '@[^n]',
  '[@](https://example.com)',
  '\\[[@]]'
)
const reference = fc
  .tuple(
    one('a', 'b', 'Sub/C', 'c', '', 'gone', 'secret'),
    fc.oneof(
      one('', '#Head', '#Other', '#Head#Other'),
      id.map((value) => `#^${value}`)
    ),
    one('', '', '\\|@', '\\|@ *x*')
  )
  .map((parts) => parts.join('') || 'a')
const links = [
  reference.map((value) => `[[${value}]]`),
  reference.map((value) => `*@ [[${value}]]*`),
  reference.map((value) => `[@ [[${value}]]](https://example.com)`),
  id.map((value) => `[@](a.md#^${value})`),
  one('![[p.png\\|30]]', '[[1]](https://example.com)')
]
const embeds = [
  reference.map((value) => `![[${value}]]`),
  reference.map((value) => `content![[${value}]]`),
  reference.map((value) => `*![[${value}]]*`)
]

/** What only some hosts read. Engines differ on it, and none is wrong. */
const extensions = one(
  '@ ^[@] @',
  '$@$ @',
  '@ $$',
  '@ %%@%%',
  '@ :@[@]',
  '@[^u]',
  '<b>@</b>',
  '<a id="own"></a>@',
  '`<a id="own">`',
  '@ <!-- @ -->',
  '@ -- @'
)
/** Tags that are never closed, or never opened. */
const strayTags = one('@<T>', '<a href="/x">@', '<code>@', '@</div>')
/** The lines around the blocks in a container, a formula, a comment or raw HTML. */
const fences = one(
  [':::note', ':::'],
  ['::::tip[@]', '::::'],
  ['$$', '$$'],
  ['%%', '%%'],
  ['<!--', '-->'],
  ['<div>', '</div>'],
  ['<div id="own">', '</div>'],
  ['<pre>', '</pre>']
)
/** The same where they are left open, or are HTML that Markdown does not belong in. */
const oddFences = one(
  [':::note', '@'],
  ['$$', '@$$'],
  ['<div class="math">', '</div>'],
  ['<div><a href="/x">', '</a></div>'],
  ['<template>', '</template>'],
  ['@\n-:', '@']
)

function blocksOf(features) {
  const atoms = [
    plain,
    plain,
    ...(features.extensions ? [extensions] : []),
    ...(features.malformed ? [strayTags] : []),
    ...(features.links ? links : []),
    ...(features.embeds ? embeds : [])
  ]
  const text = some(fc.oneof(...atoms), 3).map((parts) => parts.join(' '))
  const optional = (value) => (features.markers ? fc.option(value, {freq: 2}) : fc.constant(null))
  const below = optional(fc.record({id, gap: one(0, 0, 1, 1, 2)})).chain((value) =>
    one(value, null)
  )

  const {block} = fc.letrec((tie) => {
    const children = some(tie('block'), 2)
    const kinds = {
      paragraph: {
        lines: some(text, 2),
        end: optional(id),
        own: optional(some(fc.record({id, lazy: fc.nat(3)}), 2))
      },
      heading: {
        depth: one(1, 2, 3),
        title: fc.oneof(one('Head', 'Other'), text),
        end: optional(id),
        setext: fc.boolean()
      },
      fence: {lines: some(one('@ ^x', '[[a]]', '\t@', '# @', '', '^a', '  - @'), 3)},
      table: {cells: some(fc.oneof(text, one('@ ^x', '^a')), 3)},
      rule: {},
      quote: {children, space: one('> ', ' > ')},
      list: {
        items: some(children, 3),
        bullet: one('- ', '* ', '1. ', '9) ', '-   ', '1.  '),
        tight: fc.boolean()
      }
    }
    if (features.extensions) {
      // Only a malformed note defines a footnote or opens a fenced block inside another.
      const content = features.malformed ? children : some(tie('simple'), 2)
      kinds.footnote = {
        children: content,
        label: features.malformed ? one('u', 'v', 'n') : one('u', 'v')
      }
      kinds.fenced = {
        children: content,
        fences: features.malformed ? fc.oneof(fences, oddFences) : fences,
        padded: fc.boolean()
      }
    }
    const [paragraph, ...others] = Object.entries(kinds).map(([type, fields]) =>
      fc.record({type: fc.constant(type), ...fields, below})
    )
    return {
      simple: fc.oneof(paragraph, ...others.slice(0, 4)),
      block: fc.oneof(
        {maxDepth: 3, depthSize: 'small'},
        paragraph,
        paragraph,
        ...others,
        others.at(-1)
      )
    }
  })
  return fc.record({
    blocks: some(block, 5),
    footnote: fc.record({text: fc.constant('@ [@][r]'), end: optional(id)}),
    foam: fc.boolean(),
    tabs: fc.boolean()
  })
}

const marker = (value) => (value ? ` ^${value}` : '')

/** A line is `[text, lazy, prefix]`: it goes without the prefix of its `lazy` innermost containers. */
function linesOf(block) {
  switch (block.type) {
    case 'paragraph':
      return [
        ...block.lines.map((text, index) => [
          text + (index === block.lines.length - 1 ? marker(block.end) : '')
        ]),
        ...(block.own ?? []).map(({id, lazy}) => [`^${id}`, lazy])
      ]
    case 'heading':
      return block.setext && block.depth < 3
        ? [[block.title + marker(block.end)], [block.depth === 1 ? '===' : '---']]
        : [[`${'#'.repeat(block.depth)} ${block.title}${marker(block.end)}`]]
    case 'fence':
      return ['```', ...block.lines, '```'].map((text) => [text])
    case 'table':
      return ['| @ | @ |', '| - | - |', ...block.cells.map((cell) => `| ${cell} | @ |`)].map(
        (text) => [text]
      )
    case 'fenced': {
      const [open, close] = block.fences.map((fence) => fence.split('\n').map((text) => [text]))
      const gap = block.padded ? [['']] : []
      return [...open, ...gap, ...flow(block.children), ...gap, ...close]
    }
    case 'footnote':
      return nest(flow(block.children), `[^${block.label}]: `, '    ')
    case 'rule':
      return [['___']]
    case 'quote':
      return nest(flow(block.children), block.space, block.space)
    default: {
      const {bullet, tight} = block
      const indent = ' '.repeat(bullet.length)
      return block.items.flatMap((item, index) => [
        ...(index > 0 && !tight ? [['']] : []),
        ...nest(flow(item, tight), bullet, indent)
      ])
    }
  }
}

function nest(lines, first, rest) {
  return lines.map(([text, lazy, prefix = ''], index) =>
    lazy ? [text, lazy - 1] : [text, 0, (index === 0 ? first : rest) + prefix]
  )
}

/** The same columns, with a tab for each run of spaces that ends at a tab stop. */
const withTabs = (prefix) => prefix.replace(/.{4}/g, (stop) => stop.replace(/ +$/, '\t'))

function flow(blocks, tight) {
  return blocks.flatMap((block, index) => [
    ...(index > 0 && !(tight && /list|fence|quote/.test(block.type)) ? [['']] : []),
    ...linesOf(block),
    ...(block.below ? [...Array(block.below.gap).fill(['']), [`^${block.below.id}`]] : [])
  ])
}

function markdownOf({blocks, footnote, foam, tabs}, word) {
  const lines = flow(blocks).map(
    ([text, , prefix = '']) => (tabs ? withTabs(prefix) : prefix) + text
  )
  // A footnote that nothing calls is not rendered.
  lines.push(
    '',
    '@[^n]',
    '',
    `[^n]: ${footnote.text}${marker(footnote.end)}`,
    '',
    `[r]: https://example.com/${word}`
  )
  if (foam) lines.push('[a]: a.md "A"')
  let count = 0
  return `${lines.join('\n').replaceAll('@', () => word + ++count)}\n`
}

/** The Markdown of one note. `features` has `markers`, `links`, `embeds`, `extensions` and `malformed`. */
export const note = (features, word = 'w') =>
  blocksOf(features).map((tree) => markdownOf(tree, word))

/** Files by path. `secret.md` is private, and its words start with `canary`. */
export const vault = (features) =>
  fc.record({
    'a.md': note(features, 'a'),
    'b.md': note(features, 'b').map((text) => `---\ntitle: B\n---\n${text}`),
    'Sub/C.md': note(features, 'c'),
    'secret.md': fc.constant(
      '---\ndraft: true\ntitle: canary\n---\n# Head\n\ncanary ^a\n\n- canary ^b'
    ),
    'p.png': fc.constant('')
  })

/** Text made of the characters that the tokenizers care about. */
export const noise = some(
  one(
    '[[',
    ']]',
    '[',
    ']',
    '![[',
    '!',
    '^',
    ' ^a',
    '^b',
    '\n',
    '\n^c',
    '\n\n',
    ' ',
    '  ',
    '\t',
    '|',
    '\\',
    '#',
    'a',
    'card',
    '*',
    '`',
    '(',
    ')',
    '> ',
    '- ',
    '-',
    '&amp;',
    'é',
    '😀',
    '<br>',
    '"'
  ),
  24
).map((parts) => parts.join(''))

/** Lines that open, close and continue blocks, in any order. Engines disagree on much of it. */
export const lineNoise = some(
  fc.tuple(
    one('', '', '', '', '> ', '- ', '1. ', '  ', '    ', '\t', '> - ', '[^n]: ', '[^u]: '),
    one(
      ...['', '', '', 'text', 'text ^a', 'text ^b', '^c', '^e', 'text[^n]', '[r]: /url', '[r]:'],
      ...[
        '# Head',
        '## Other ^f',
        '## Tea ^[hot] now',
        '# a:b',
        '# $a$',
        '# <b>c</b>',
        '# d[^n]',
        '# e ![](x)'
      ],
      ...['Head', '===', '---', '-', '-:', '| a |', '|-|', 'a|b', '-|-', '```', '~~~'],
      ...[':::note', ':::', '$$', 'a $$', '%%', '<!--', '-->', '<div>', '</div>', '<b>', '<pre>'],
      ...[
        '<a id="own">',
        '<title>',
        '<div title="',
        'a <T> b ^a',
        '# a <T> ^b',
        'a <code>',
        'a <h2>'
      ],
      ...['<a href="/x">', '<div class="math">', '<select>', '<template>', '<table>', '</li>']
    )
  ),
  9
).map((lines) => lines.map((parts) => parts.join('')).join('\n'))
