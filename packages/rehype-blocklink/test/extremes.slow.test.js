import {createVault} from '@blocklink/vault'
import {rehype} from 'rehype'
import rehypeBlocklink from 'rehype-blocklink'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'

const vault = (files) => ({resolver: createVault({files})})
const onHtml = (options) =>
  rehype().data('settings', {fragment: true}).use(rehypeBlocklink, options)

describe.each([
  [
    'HTML',
    (text, options) => onHtml(options).processSync(`<p>${text.replaceAll('\n\n', '</p><p>')}</p>`)
  ],
  [
    'Markdown',
    (text, options) =>
      unified()
        .use([remarkParse, remarkRehype, [rehypeBlocklink, options ?? {}], rehypeStringify])
        .processSync(text)
  ]
])('large input as %s', (_, process) => {
  const range = (length, make) => Array.from({length}, (_, index) => make(index))
  const codes = (file) => [...new Set(file.messages.map(({ruleId}) => ruleId))]

  test('100,000 openings or markers on a line', () => {
    expect(String(process('[['.repeat(100_000)))).toHaveLength(200_007)
    expect(process(`x${' ^a'.repeat(100_000)}`).data.blocklink.blocks).toHaveLength(1)
  })

  test('20,000 anchors', () => {
    const file = process(range(20_000, (index) => `x ^a${index}`).join('\n\n'))
    expect(file.data.blocklink.blocks).toHaveLength(20_000)
  })

  test('a chain of 1,000 embeds', () => {
    const files = Object.fromEntries(range(1000, (n) => [`n${n}.md`, `x\n\n![[n${n + 1}]]`]))
    expect(codes(process('![[n0]]', {...vault(files), limits: {embedDepth: 1000}}))).toEqual([
      'limit'
    ])
  })

  test('twelve notes that each embed the next ten times', () => {
    const note = (n) => (n < 11 ? `![[n${n + 1}]]\n\n`.repeat(10) : 'end')
    const file = process(
      '![[n0]]',
      vault(Object.fromEntries(range(12, (n) => [`n${n}.md`, note(n)])))
    )
    expect(codes(file)).toEqual(['limit'])
    expect(String(file).match(/blocklink-embed/g)).toHaveLength(10_000)
  })
})
