// The trimmed libraries that browsers get do what the whole ones do, for all that Blocklink asks of them.
import spec from 'commonmark-spec'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import * as wholeHandlers from '../packages/mdast-util-blocklink/dist/libraries/index.js'
import * as trimmedHandlers from '../packages/mdast-util-blocklink/dist/libraries.browser.js'
import * as whole from '../packages/note/dist/libraries/index.js'
import * as trimmed from '../packages/note/dist/libraries.browser.js'

const examples = [
  // A browser decodes named references with its own parser, which Node lacks.
  ...spec.tests
    .map(({markdown}) => markdown.replaceAll('→', '\t'))
    .filter((text) => !/&\w+;/.test(text)),
  'a[^n] ^[b] ~~c~~ https://example.com "d" -- (c)\n\n[^n]: e\n\n| f |\n| - |\n| g |'
]

function expectSame(run, inputs, libraries = [trimmed, whole]) {
  for (const input of inputs)
    expect(run(libraries[0], input), input).toEqual(run(libraries[1], input))
}

test('they export the same names', () => {
  expect(Object.keys(trimmed).sort()).toEqual(Object.keys(whole).sort())
  expect(Object.keys(trimmedHandlers).sort()).toEqual(Object.keys(wholeHandlers).sort())
})

test('the block and inline passes', () => {
  expectSame(({createMarkdownIt, footnote}, text) => {
    const md = createMarkdownIt({html: true}).use(footnote)
    md.normalizeLink = md.normalizeLinkText = (url) => url
    const [env, tokens] = [{}, []]
    md.block.parse(text, md, env, tokens)
    for (const {content, children} of tokens)
      if (children) md.inline.parse(content, md, env, children)
    return JSON.stringify([tokens, env])
  }, examples)
})

test('tags', () => {
  expectSame(
    ({Tokenizer}, text) => {
      const calls = []
      const record =
        (_, name) =>
        (...parameters) =>
          calls.push([name, ...parameters])
      const tokenizer = new Tokenizer({decodeEntities: false}, new Proxy({}, {get: record}))
      tokenizer.write(text)
      tokenizer.end()
      return calls
    },
    [...examples, '<a title="&amp;" id=b&c>&copy;']
  )
})

test('YAML', () => {
  const values = [
    '1',
    '1.10',
    '0x1f',
    '.inf',
    'true',
    '~',
    '2025-10-01',
    '"a\\n"',
    '[a, {b: c}]',
    '|\n  a'
  ]
  const others = ['&a b\nc: *a', '{<<: {a: b}}', '!!str 1', '!!binary YQ==', '[a', 'a: b']
  expectSame(
    ({load, parseEvents, FAILSAFE_SCHEMA, YAMLException}, value) => {
      const text = `key: ${value}`
      try {
        return [load(text), parseEvents(text, {}), load(text, {schema: FAILSAFE_SCHEMA})]
      } catch (error) {
        expect(error).toBeInstanceOf(YAMLException)
        return [error.reason, error.mark?.line, error.mark?.column]
      }
    },
    [...values, ...others]
  )
})

test('quotes and lists as Markdown', () => {
  const write = (handlers, text) =>
    String(
      unified()
        .use(remarkParse)
        .use(remarkStringify, {handlers: {...handlers}})
        .processSync(text)
    )
  expectSame(write, examples, [trimmedHandlers, wholeHandlers])
})
