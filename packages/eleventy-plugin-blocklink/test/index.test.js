import {join} from 'node:path'
import MarkdownIt from 'markdown-it'
import {expect, test} from 'vitest'
import {folderOf} from '../../../test/support/folder.js'
import {addHeadingIds} from '../dist/id-attribute.js'
import {ignoredFiles} from '../dist/ignores.js'

test('headings are numbered as IdAttributePlugin does, and one with no Latin letter gets an id', () => {
  const md = new MarkdownIt()
  addHeadingIds(md, (text) => text.toLowerCase().replace(/[^a-z]/g, ''))
  const ids = md.parse('# Tea\n# *Tea*\n# 茶', {}).flatMap((token) => token.attrGet('id') ?? [])
  expect(ids).toEqual(['tea', 'tea-2', '茶'])
})

test("a file is ignored by the input's .eleventyignore, by the config, and among the includes", () => {
  const input = folderOf({'.eleventyignore': '# drafts\ndrafts\n!drafts/keep.png\n'})
  const directories = {input, includes: join(input, '_includes'), data: join(input, '_data')}
  const isIgnored = ignoredFiles({directories, ignores: new Set(['**/*.psd']), useGitIgnore: false})
  const paths = ['a.png', 'a.psd', 'drafts/keep.png', '_includes/b.png']
  expect(paths.filter((path) => !isIgnored(join(input, path)))).toEqual(['a.png'])
})
