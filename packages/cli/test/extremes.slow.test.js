import {expect, test} from 'vitest'
import {extremes} from '../../../test/support/extremes.js'
import {folderOf} from '../../../test/support/folder.js'
import {build} from './build-site.js'

test.each(Object.entries(extremes).filter(([, {options}]) => !options))(
  '%s',
  (_, {files, counts, published = counts, codes}) => {
    const {stderr, read} = build(folderOf(files()))
    const [html] = /<main>.*<\/main>/s.exec(read('page/index.html'))
    for (const [text, count] of Object.entries(published))
      expect(html.split(text).length - 1, text).toBe(count)
    expect(stderr).toMatch(codes ? /problems \(\d+ limit\)/ : 'no problems')
  }
)

test('10,000 notes that link to one', () => {
  const notes = Array.from({length: 10_000}, (_, index) => [
    `n${index}.md`,
    '[[hub#^a]] ![[hub#^a]]'
  ])
  const {stderr, read} = build(folderOf({'hub.md': 'Hub ^a', ...Object.fromEntries(notes)}))
  expect(stderr).toContain('10001 pages, 0 attachments, no problems')
  expect(read('n9999/index.html')).toContain('href="/hub/#%5Ea"')
})
