// The client's search over an index that `build` has written.
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {find} from '../packages/client/dist/search/find.js'
import {published} from '../packages/publish/test/support.js'

let count = 0

/** Publishes notes, and returns a function that searches them. */
async function searchIn(files) {
  const {site} = await published(files, {target: 'client'})
  // The client fetches each URL once.
  const href = `https://example.com/site-${count++}/`
  onTestFinished(vi.unstubAllGlobals)
  vi.stubGlobal('document', {querySelector: () => ({href})})
  vi.stubGlobal('fetch', async (url) => new Response(site[url.slice(href.length)]))
  return async (query) => (await find(query, 10)).results
}

describe('spellings', () => {
  test.each([
    ['שלום', 'שָׁלוֹם'],
    ['الكتاب', 'الكِتَابَ'],
    ['كتابي', 'کتابی'],
    ['احمد', 'أحمـــد'],
    ['۱۴۰۲', '1402'],
    ['میشود', 'می\u200Cشود'],
    ['צהל', 'צה״ל'],
    ['strasse', 'Straße'],
    ['lodz', 'Łódź'],
    ['ilik', 'ILIK ılık'],
    ['ıspanak', 'İspanak'],
    ['οδοσ', 'οδός']
  ])('%s and %s find each other', async (one, other) => {
    const search = await searchIn({'a.md': one, 'b.md': other, 'c.md': 'Tea'})
    for (const query of [one, other]) {
      const marked = (await search(query)).filter(({marks}) => marks.length > 0)
      expect(marked.map(({title}) => title).sort()).toEqual(['a', 'b'])
    }
  })

  test('C, C++ and C# are three words', async () => {
    const search = await searchIn({
      'C.md': 'C, and more C.',
      'cpp.md': '# C++\n\nClasses.',
      'cs.md': '# C#'
    })
    for (const name of ['C', 'C++', 'C#']) expect((await search(name))[0].title).toBe(name)
  })
})
