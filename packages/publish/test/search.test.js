import {join} from 'node:path'
import {publish} from '@blocklink/publish'
import {expect, test} from 'vitest'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'
import {published} from './support.js'

test('a new note leaves the search files of the other pages as they are', async () => {
  const names = Array.from({length: 12}, (_, index) => `m${index + 10}`)
  const root = folderOf(
    Object.fromEntries(names.map((name) => [`${name}.md`, `${name} `.repeat(2900)]))
  )
  const options = {root, out: join(root, '../site'), target: 'client'}
  await publish(options)
  writeFiles(root, {'m13a.md': 'New'})
  const {changed} = await publish(options)
  expect(changed.filter((path) => path.startsWith('search/pages-'))).toHaveLength(1)

  const site = readFolder(options.out)
  const {pages, firstPages} = JSON.parse(site['search/index.json'])
  const titles = pages.map((n) =>
    JSON.parse(site[`search/pages-${n}.json`]).pages.map(({title}) => title)
  )
  expect(firstPages).toEqual([0, 2, 5, 7, 9, 11])
  expect(titles.flat()).toEqual([...names, 'm13a'].sort())
})

test('a note is found by its file name, and by the properties that its page shows', async () => {
  const {site} = await published(
    {'Heapsort.md': '---\nkind: paladin\ncost: unshown\n---\n# See also'},
    {target: 'html', properties: ['kind']}
  )
  const {terms} = JSON.parse(site['blocklink/search/terms-0.json'])
  expect(Object.keys(terms)).toEqual(['also', 'heapsort', 'paladin', 'see'])
})
