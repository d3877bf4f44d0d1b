// One odd file neither stops a build nor loses text in silence.
import {describe, expect, test} from 'vitest'
import {places, published} from './support.js'

describe.each(['html', 'markdown', 'starlight', 'hugo'])('%s', (target) => {
  const tenfold = (name, inner) => `${name}: &${name} [${Array(10).fill(inner)}]`

  test.each([
    'author: &a [*a]',
    'author: &a {again: *a}',
    [
      tenfold('a', 'x'),
      ...[...'bcdefghi'].map((name, at) => tenfold(name, `*${'abcdefgh'[at]}`))
    ].join('\n')
  ])('front matter whose aliases have no reasonable end is reported: %#', async (head) => {
    const files = {'a.md': `---\n${head}\n---\nText`, 'b.md': '---\nb: &b [x]\nauthor: *b\n---'}
    const {pages, diagnostics} = await published(files, {target, properties: ['author', 'i']})
    expect(pages).toBe(2)
    expect(places(diagnostics)).toEqual(['a.md:1:1 bad-front-matter'])
  })
})
