import {expect, onTestFinished, test, vi} from 'vitest'
import {engines} from './support/engines.js'
import {folderOf} from './support/folder.js'

test.each(Object.keys(engines))(
  '%s warns once of privacy options that have no effect',
  async (name) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const root = folderOf({'blog/drafts/a.md': '---\nshare: true\n---', 'journal/b.md': ''})
    const options = {root, exclude: ['drafts', 'journal'], optIn: true, strict: true}
    for (const _ of ['first', 'second']) await engines[name](options)('Text')
    expect(warn.mock.calls.map(([message]) => message)).toEqual([
      expect.stringContaining(
        '"drafts" matches no file, so it keeps nothing private. Did you mean "**/drafts"?'
      ),
      expect.stringContaining('set optIn to "share"')
    ])
  }
)
