import {createHost} from '@blocklink/host'
import {afterEach, expect, test, vi} from 'vitest'
import {engines} from './support/engines.js'
import {folderOf} from './support/folder.js'

afterEach(() => vi.restoreAllMocks())

async function warningsOf(create, options) {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  for (const _ of [1, 2]) await create(options)('a', 'a.md')
  return warn.mock.calls.map(([message]) => message)
}

// A process warns once about a name, so each engine gets its own.
test.each(Object.values(engines).map((create, at) => [`exclud${at}`, create]))(
  'the unknown option %s gets one warning with the nearest name',
  async (name, create) => {
    expect(await warningsOf(create, {[name]: []})).toEqual([
      `Blocklink has no option \`${name}\`. Did you mean \`exclude\`?`
    ])
  }
)

test.each([
  [{limits: {embedDept: 1}}, 'Did you mean `limits.embedDepth`?'],
  [{hrefTemplate: String}, 'Did you mean `url`?'],
  [{chekOnly: true}, 'Did you mean `checkOnly`?'],
  [{resolver: {resolve() {}}, base: '/x/'}, '`base` has no effect'],
  [{notes: {}, followSymlinks: true}, '`followSymlinks` has no effect']
])('%j', async (options, text) => {
  expect(await warningsOf(engines.remark, options)).toEqual([expect.stringContaining(text)])
})

test("a host logs the warning, and its plugin's options cause no second one", async () => {
  const lines = []
  const log = (line) => lines.push(line)
  const host = createHost({root: folderOf(), base: '/a/', obsidian: true, isPublishd: String, log})
  expect(lines).toEqual([expect.stringContaining('Did you mean `isPublished`?')])
  expect(await warningsOf(engines.remark, {...host.pluginOptions, other: 1})).toEqual([])
})
