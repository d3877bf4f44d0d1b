import {createVault} from '@blocklink/vault'
import {describe, expect, test} from 'vitest'
import {engines} from './support/engines.js'

/** Render the first of some notes, each of which embeds the next so many times. */
async function render(create, times, limits) {
  const texts = [...times.map((count, index) => `![[n${index + 1}]]\n\n`.repeat(count)), 'Leaf']
  const resolver = createVault({files: texts.map((text, index) => [`n${index}.md`, text])})
  const {html, result} = await create({resolver, limits: {embedCutoff: 1000, ...limits}})(
    texts[0],
    'n0.md'
  )
  return {
    embeds: html.split('class="blocklink-embed"').length - 1,
    messages: [...new Set(result.diagnostics.map(({message}) => message))]
  }
}

describe.each(['remark', 'markdown-it 15', 'satteri'])('%s', (name) => {
  test('a page that is sure to have too many embeds stops at the cutoff', async () => {
    expect(await render(engines[name], Array(11).fill(10))).toEqual({
      embeds: 1000,
      messages: ['The page has more than 10000 embeds, so this one is a link']
    })
  })

  test('a page that just fits has them all', async () => {
    expect(await render(engines[name], [10, 10, 10], {embedCount: 1110})).toEqual({
      embeds: 1110,
      messages: []
    })
    expect(await render(engines[name], [10, 10, 10], {embedCount: 1109})).toMatchObject({
      embeds: 1000
    })
  })
})
