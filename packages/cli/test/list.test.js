import {join} from 'node:path'
import {expect, test} from 'vitest'
import {folderOf, readFolder, symlink} from '../../../test/support/folder.js'
import {blocklink} from './in-process.js'

function vault() {
  const root = folderOf({
    'blocklink.config.json': '{"exclude": ["journal"], "stylesheet": "./own.css"}',
    '.obsidian/templates.json': '{"folder": "forms"}',
    'index.md': '![[used.png]] <img src="raw.png"> %% ![[commented.png]] %%',
    'draft.md': '---\ndraft: true\n---\n![[of-draft.png]]',
    'typo.md': '---\npublish: flase\n---',
    'sketch.md': '---\nexcalidraw-plugin: parsed\n---',
    'journal/a.md': '',
    'forms/t.md': '',
    'other/b.md': '',
    'old-site/.blocklink.json': '',
    '../outside.md': '',
    ...Object.fromEntries(
      ['used.png', 'raw.png', 'commented.png', 'of-draft.png', 'own.css'].map((path) => [path, ''])
    )
  })
  symlink('journal/a.md', join(root, 'link.md'))
  symlink('../outside.md', join(root, 'out.md'))
  return root
}

test('it lists the files that a build publishes', async () => {
  const root = vault()
  expect(await blocklink(root, 'list', 'notes')).toEqual({
    status: 0,
    stdout: 'notes/index.md\nnotes/other/b.md\nnotes/own.css\nnotes/raw.png\nnotes/used.png\n',
    stderr: '5 files to publish, 12 left out\n'
  })

  const {files} = JSON.parse((await blocklink(root, 'list', 'notes', '-f', 'json')).stdout)
  expect(files[1]).toEqual({path: 'other/b.md', type: 'note', url: '/other/b/'})
  await blocklink(root, 'build', 'notes', '-o', 'site', '-t', 'markdown')
  expect(
    Object.keys(readFolder(join(root, '../site'))).filter((path) => !/^\.?blocklink/.test(path))
  ).toEqual(files.filter(({url}) => url).map(({path}) => path))
})

test('--private lists every other file, with the rule that decided it', async () => {
  const root = vault()
  const {stdout} = await blocklink(root, 'list', 'notes', '--private', '--include', '*.md')
  expect(stdout.replaceAll('notes/', '').trimEnd().split('\n')).toEqual([
    '.obsidian/\tdot files and node_modules are skipped',
    'blocklink.config.json\tno published note uses it',
    'commented.png\tno published note uses it',
    'draft.md\tits front matter has "draft: true"',
    'forms/t.md\tit is a template',
    'journal/a.md\texclude has "journal", in blocklink.config.json',
    'link.md\tit is a link to "journal/a.md", and exclude has "journal", in blocklink.config.json',
    'of-draft.png\tno published note uses it',
    'old-site/\tit is the output of a build',
    'other/b.md\tinclude does not match it',
    'out.md\tit is a symbolic link that is not followed',
    'sketch.md\tit is a drawing',
    'typo.md\tits front matter is unclear: `publish:` is not plainly true or false'
  ])

  const optedIn = await blocklink(root, 'list', 'notes', '--private', '--opt-in', '-f', 'json')
  expect(optedIn.stderr).toContain('nothing-opted-in')
  expect(JSON.parse(optedIn.stdout).files).toContainEqual({
    path: 'index.md',
    reason: 'excluded',
    rule: 'opt-in needs "publish: true"'
  })
})

test('it lists a canvas and a base as their files, and not as their generated pages', async () => {
  const root = folderOf({
    'index.md': '[[Map.canvas]] [[Books.base]]',
    'Map.canvas': '{"nodes": []}',
    'Books.base': 'views: [{type: table, name: All}]'
  })
  const {stdout} = await blocklink(root, 'list', 'notes')
  expect(stdout).toBe('notes/Books.base\nnotes/Map.canvas\nnotes/index.md\n')
})
