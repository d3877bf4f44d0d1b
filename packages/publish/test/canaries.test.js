// A canary is planted in a comment, or in a note whose front matter is nearly right, and is looked
// for in every file of every target.
import {join} from 'node:path'
import {publish} from '@blocklink/publish'
import fc from 'fast-check'
import {selectAll} from 'hast-util-select'
import {expect, test} from 'vitest'
import {engines} from '../../../test/support/engines.js'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'
import {runs} from '../../../test/support/generate.js'
import {parse, textOf} from '../../../test/support/html.js'

const timeout = 3_600_000
const one = (...values) => fc.constantFrom(...values)
const joined = (item, maxLength) =>
  fc.array(item, {maxLength, size: 'max'}).map((parts) => parts.join(''))
const target = one('html', 'markdown', 'starlight', 'hugo')

/** Make a function that publishes a note, beside one that embeds it. */
function publisher() {
  const root = folderOf({'other.md': '![[a]] [[a#^x]]'})
  return async (text, name) => {
    const out = join(root, '..', name)
    writeFiles(root, {'a.md': text})
    const {diagnostics} = await publish({root, out, target: name})
    const site = readFolder(out)
    const leaks = Object.keys(site).filter((path) => /canary/i.test(site[path]))
    return {leaks, site, codes: diagnostics.map(({code}) => code)}
  }
}

const surroundings = joined(
  one(
    ...['`', '``', '`x`', '$', '$x$', '\\', '|', ' ', 'w', ' ^x', '*', '[', ']', '](u "', '")'],
    ...['[[a|', ']]', '![', '^[', '<b title="`', '">', '<i>', '<!--', '-->', '<https://x.y/`>'],
    ...['\n', '\n', '\n\n', '\n> ', '\n- ', '\n# ', '\n    ', '\n\t', '\n[r]: u "', '\n[^n]: '],
    ...['\n\n| a | b |\n|-|-|\n| ', ' |\n| ', '\n```', '\n```\n', '\n$$\n', '$$\n', '\n:::note\n'],
    ...['\n<div>', '\n<pre>', '</pre>', '%%`%%', '%%$%%', '\n%%\n```\n%%\n', '%%<b title="%%']
  ),
  7
)
const comment = one('%%CANARY%%', '%% CANARY %%', '%%CANARY ` CANARY%%', '%%CANARY | $ CANARY%%')
const bare = engines['markdown-it 15'](false)

/** Whether a word in the comment's place is code, with or without the comments around it. */
async function isInCode(before, after) {
  const text = `\n${before}PLACE${after}`
  for (const source of [text, text.replace(/%%[^%]*%%/g, '')]) {
    // The footnote's call goes first, where no open fence can swallow it.
    const {html} = await bare(`[^n]\n\n${source}`)
    if (selectAll('code, pre', parse(html)).some((node) => textOf(node).includes('PLACE')))
      return true
    if (/<(?:code|pre)[^>]*>(?:(?!<\/(?:code|pre)>).)*PLACE/s.test(html)) return true
  }
  return false
}

test('no comment outside code reaches an output, whatever stands around it', {
  timeout
}, async () => {
  const build = publisher()
  const property = fc.asyncProperty(
    surroundings,
    comment,
    surroundings,
    target,
    async (before, secret, after, name) => {
      fc.pre(!(await isInCode(before, after)))
      expect((await build(`\n${before}${secret}${after}`, name)).leaks).toEqual([])
    }
  )
  const table = '| key | does |\n|-|-|\n| ` | console |\n| F1 | help '
  const examples = [
    [table, '%%CANARY%%', ' |\n| `Esc` | close |', 'html'],
    ['See <kbd title="`">k</kbd> ', '%%CANARY%%', ' and `code`', 'html'],
    ['`', '%%CANARY ` CANARY%%', '%%a%%\n%%\n```\n%%\n', 'html']
  ]
  await fc.assert(property, {...runs(100), examples})
})

test('a stray mark is reported, and turns no comment inside out', {timeout}, async () => {
  const build = publisher()
  const words = joined(one('w ', '\n', '\n\n', '\n\n- ', '%%fine%% '), 3)
  const secret = fc.oneof(comment, one('\n\n%%\nCANARY\n\nCANARY\n%%\n\n'))
  const property = fc.asyncProperty(
    fc.tuple(words, words, words, words),
    secret,
    one([true, false], [false, true], [true, true]),
    target,
    async ([a, b, c, d], hidden, [above, below], name) => {
      const stray = (isThere) => (isThere ? '100%% sure ' : '')
      const text = `${a}${stray(above)}${b}${hidden} ${c}${stray(below)}${d}`
      const {leaks, codes} = await build(text, name)
      expect(leaks, text).toEqual([])
      expect(codes, text).toContain('stray-comment-mark')
    }
  )
  await fc.assert(property, runs(60))
})

test('front matter that is nearly right keeps its note private, and says why', {
  timeout
}, async () => {
  const build = publisher()
  const flag = one(
    'private: true',
    'draft: "true"',
    'publish: false',
    'Private : yes',
    'draft = true',
    '{private: true}'
  )
  const fields = joined(one('title: CANARY\n', 'tags:\n  - a\n', '\n', '...\n', '# note\n'), 2)
  const head = fc.tuple(
    one('', '', '', '\n', ' ', '\u200B', '<!-- a -->\n', '%%a%%\n', '%%\n', '---\na: b\n---\n'),
    one('---', '---', '--- # meta', '----', '--', '+++', '---  yaml', '—-', '--- !!map'),
    one('\n', '\r\n'),
    fields,
    flag,
    one('\n', '\n  '),
    fields,
    one('---', '----', '-----', '--', '...', '+++', '--- # end', '---CANARY', '')
  )
  const body = one('\nCANARY ^x', '\n\n# CANARY\n\n---\n\nCANARY\n')
  const property = fc.asyncProperty(head, body, target, async (parts, rest, name) => {
    const text = parts.join('') + rest
    const {leaks, codes} = await build(text, name)
    expect(leaks, text).toEqual([])
    const isRight = /^(?:---|\+\+\+)\r?\n/.test(text) && !codes.includes('bad-front-matter')
    expect(codes, text).toContain(isRight ? 'private-target' : 'bad-front-matter')
  })
  await fc.assert(property, runs(100))
})
