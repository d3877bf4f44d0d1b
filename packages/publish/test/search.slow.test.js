import {availableParallelism} from 'node:os'
import {join} from 'node:path'
import {publish} from '@blocklink/publish'
import {expect, onTestFinished, test} from 'vitest'
import {noteOf, pathOf} from '../../../bench/generate.js'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'

test('an index that another thread makes at once is the one that grows a step at a time', async () => {
  let threads = 0
  const count = () => threads++
  process.on('worker', count)
  onTestFinished(() => process.off('worker', count))
  const root = folderOf()
  const [grown, whole] = [join(root, '../grown'), join(root, '../whole')]
  for (const step of [0, 1, 2]) {
    const indexes = Array.from({length: 250}, (_, index) => index * 3 + step)
    writeFiles(
      root,
      Object.fromEntries(indexes.map((index) => [pathOf(index), noteOf(index, 750)]))
    )
    await publish({root, out: grown, target: 'client'})
  }
  expect(threads).toBe(0)

  writeFiles(whole, {
    '.blocklink.json': '{"version": 1, "files": ["search/old.json"]}',
    'search/old.json': ''
  })
  await publish({root, out: whole, target: 'client', cache: false})
  expect(threads).toBe(availableParallelism() > 1 ? 1 : 0)
  expect(readFolder(whole)).toEqual(readFolder(grown))
})
