import {join} from 'node:path'
import {expect, test} from 'vitest'
import {engines} from './support/engines.js'
import {folderOf} from './support/folder.js'

const files = {
  'C.md': '',
  'C++.md': '',
  'tea.md': '',
  'tea/index.md': '---\nprivate: true\n---\n',
  'milk.md': '',
  'cream.md': '---\npermalink: milk\n---\n'
}

test.each(['remark', 'rehype', 'markdown-it 15', 'satteri'])(
  '%s reports a page whose URL another has',
  async (name) => {
    const root = folderOf(files)
    const render = engines[name]({root})
    const problemsOf = async (path) =>
      (await render(files[path], join(root, path))).result.diagnostics.map(
        ({code, message}) => `${code} ${message}`
      )
    expect(await problemsOf('C++.md')).toEqual([
      expect.stringMatching(/^duplicate-url "C.md" has the URL \/c\//)
    ])
    expect(await problemsOf('cream.md')).toEqual([
      expect.stringMatching(/^duplicate-url "milk.md"/)
    ])
    expect(await problemsOf('tea.md')).toEqual([])
  }
)
