import {existsSync, readdirSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {folderOf, symlink} from '../../../test/support/folder.js'
import {siteFaults} from '../../../test/support/site.js'
import {build} from './build-site.js'

test('an inline footnote inside another', () => {
  const {read} = build(folderOf({'a.md': 'A^[one [[b]] ^[two]] ![[b]]', 'b.md': 'B^[x ^[y]]'}))
  expect(read('a/index.html')).toContain('one <a href="/b/">b</a>')
})

test('a loop of symbolic links', () => {
  const root = folderOf({'a/b.md': 'B'})
  symlink('..', join(root, 'a/up'))
  symlink('self', join(root, 'self'))
  expect(build(root).stderr).toContain('1 page, 0 attachments, no problems')
})

test('no permalink stops the build or leaves the output folder', () => {
  const permalinks = ['../../up', '..%2F..%2Fcoded', '..\\..\\back', 'nul%00l', 'é'.repeat(200)]
  const root = folderOf(
    Object.fromEntries(
      permalinks.map((value, index) => [`${index}.md`, `---\npermalink: ${value}\n---\nText`])
    )
  )
  const {out} = build(root)
  expect(readdirSync(join(root, '..'))).toEqual(['notes', 'site'])
  for (const name of ['up', 'coded', 'back', 'null', 'é'.repeat(60)])
    expect(existsSync(join(out, name, 'index.html')), name).toBe(true)
})

test('an attachment gives way to a page or folder of its name', () => {
  const {out, read} = build(
    folderOf({
      'a.md': '[[./a/index.html]] [[./tools]]',
      'a/index.html': 'Raw',
      tools: 'Script',
      'Tools/x.md': 'X'
    })
  )
  expect(read('a/index-1.html')).toBe('Raw')
  expect(read('tools-1')).toBe('Script')
  expect(read('a/index.html')).toContain('href="/tools-1"')
  expect(siteFaults(out)).toEqual([])
})

test('each bad note is named with its cause, and the rest are built', () => {
  const {stderr, read} = build(
    folderOf({
      'big.md': 'word '.repeat(2_100_000),
      'good.md': 'Good [[big]]',
      'latin.md': Buffer.from('Caf\xe9', 'latin1'),
      'toml.md': '+++\ntitle = \n+++\nToml',
      'yaml.md': '---\ntitle: [\n---\nYaml'
    })
  )
  expect(stderr.match(/\w+\.md:\d+:\d+ [\w-]+/g).map((line) => line.replace(/:\S+/, ''))).toEqual([
    'big.md limit',
    'latin.md bad-encoding',
    'toml.md bad-front-matter',
    'yaml.md bad-front-matter'
  ])
  for (const [name, text] of Object.entries({
    good: 'Good',
    latin: 'Café',
    toml: 'Toml',
    yaml: 'Yaml'
  })) {
    expect(read(`${name}/index.html`)).toContain(`<p>${text}`)
  }
})
