import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {publish} from '@blocklink/publish'
import {expect, test} from 'vitest'
import {folderOf, writeFiles} from '../../../test/support/folder.js'

const links = '[[a#^y]]\n\nAnd [[a#^x]] [[a#Tea]]'
const unclosed = 'Y ^y\n\nUse <textarea> there.\n\nX ^x\n\n## Tea'

function siteOf(files) {
  const root = folderOf(files)
  const out = join(root, '../site')
  async function build(options) {
    const {diagnostics, failed} = await publish({root, out, ...options})
    return [
      failed,
      ...diagnostics.map(({path, line, column, code}) => `${path}:${line}:${column} ${code}`)
    ]
  }
  return {root, out, build}
}

test('links into unclosed HTML are reported, also from the cache, until it is closed', async () => {
  const {root, build} = siteOf({'page.md': `---\ntitle: P\n---\n${links}`, 'a.md': unclosed})
  const expected = [false, 'page.md:6:5 unsure-link', 'page.md:6:14 unsure-link']
  expect(await build()).toEqual(expected)
  expect(await build()).toEqual(expected)
  writeFiles(root, {'a.md': unclosed.replace('<textarea>', '`<textarea>`')})
  expect(await build()).toEqual([false])
})

test.each([
  ['its own', {'a.md': unclosed}],
  ["an embed's", {'a.md': 'Y ^y\n\n![[b]]\n\nX ^x\n\n## Tea', 'b.md': '<template>'}]
])('a strict build writes nothing if a page is hidden by %s HTML', async (_, files) => {
  const {out, build} = siteOf({'page.md': links, ...files})
  expect(await build({strict: true})).toEqual([
    true,
    'page.md:3:5 unsure-link',
    'page.md:3:14 unsure-link'
  ])
  expect(existsSync(out)).toBe(false)
})

test("a heading whose id differs from the outline's is no problem", async () => {
  const {build} = siteOf({
    'page.md': '[[a#Hot tea]]',
    'a.md': '## Hot ==tea== $a_b$\n\n## Hot ==tea=='
  })
  expect(await build()).toEqual([false])
})
