import {join} from 'node:path'
import MarkdownIt from 'markdown-it'
import {expect, test} from 'vitest'
import {folderOf} from '../../../test/support/folder.js'
import {expectHeadingIds} from '../dist/id-attribute.js'
import {ignoredFiles} from '../dist/ignores.js'
import {Passthrough} from '../dist/passthrough.js'
import {PrivateApi} from '../dist/private-api.js'

test.each([
  [true, ['tea', 'tea-2', '茶', 'pot']],
  [false, ['茶']]
])(
  'the ids that IdAttributePlugin is expected to give, on a page that is linked: %s',
  (isLinked, ids) => {
    const md = new MarkdownIt({html: true})
    expectHeadingIds(
      md,
      (text) => text.toLowerCase().replace(/[^a-z]/g, ''),
      () => isLinked
    )
    const tokens = md.parse(
      '# Tea\n# *Tea*\n# 茶\n# P<i eleventy:id-ignore>a<br><b>b</b>c</i>ot',
      {}
    )
    expect(tokens.flatMap((token) => token.attrGet('data-blocklink-id') ?? [])).toEqual(ids)
  }
)

test('a passthrough file is where Eleventy puts it', () => {
  const input = folderOf({'a/b/c.png': '', 'd.png': '', 'e/f.css': '', 'g/h/i.js': '', 'j.txt': ''})
  const passthroughCopies = [
    ['a', '/img/'],
    ['d.png', 'icon.png'],
    ['e', true],
    ['g/**/*.js', 'js'],
    ['j.txt', '/']
  ].map(([source, target]) => [join(input, source), target])
  const directories = {input, output: join(input, '_site')}
  const files = new Passthrough({directories}, {passthroughCopies, relativeCopies: []})
  expect(
    ['c.png', 'icon.png', 'f.css', 'i.js', 'j.txt', 'd.png'].map((name) => files.find(name)?.route)
  ).toEqual(['img/b/c.png', 'icon.png', 'e/f.css', 'js/i.js', 'j.txt', undefined])
})

test('an Eleventy whose insides have changed is said to be so, with what is lost', () => {
  const lines = []
  const logger = {logWithOptions: ({message}) => lines.push(message)}
  new PrivateApi({logger, on: (_, listener) => listener({uses: {}})}).addStaleness(() => false)
  expect(lines.join('\n')).toMatch(
    /no `htmlTransformer`, so links to headings miss.*no `uses`, so embeds go stale/s
  )
})

test("a file is ignored by the input's .eleventyignore, by the config, and among the includes", () => {
  const input = folderOf({'.eleventyignore': '# drafts\ndrafts\n!drafts/keep.png\n'})
  const directories = {input, includes: join(input, '_includes'), data: join(input, '_data')}
  const isIgnored = ignoredFiles({directories, ignores: new Set(['**/*.psd'])}, false)
  const paths = ['a.png', 'a.psd', 'drafts/keep.png', '_includes/b.png']
  expect(paths.filter((path) => !isIgnored(join(input, path)))).toEqual(['a.png'])
})
