import {readFileSync, symlinkSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {expect, test} from 'vitest'
import {readJson, root} from '../../scripts/workspace.js'
import {readFolder, writeFiles} from '../support/folder.js'
import {emptyProject} from './support/project.js'

test('Neovim completes, fixes and renames, with the manual’s set-up and the installed command', async () => {
  const project = emptyProject('neovim')
  const [, setUp] = /```lua\n(.*?)```/s.exec(readFileSync(join(root, 'docs/editors.md'), 'utf8'))
  writeFiles(project.folder, {
    'package.json': '{"private": true}',
    'init.lua': setUp,
    'my notes/diary.md': '😀 See [[tea#^hoot]].\n',
    'my notes/tea.md': 'Boil it. ^hot\r\n\r\nSteep it.\r\n',
    'my notes/plans.md': '[[shared/ideas]]\n\n[[new/deep/idea]]\n',
    'my notes/c.canvas': '{"nodes": [{"text": "[[tea]]"}]}\n',
    'my notes/blocklink.config.json': '{}',
    'elsewhere/ideas.md': 'Years of ideas\n'
  })
  symlinkSync('../elsewhere', join(project.folder, 'my notes/shared'))
  await project.install('blocklink')
  await project.run(
    `nvim --headless --clean -n -c "luafile ${join(root, 'test/hosts/neovim.lua')}" < /dev/null`,
    {
      PATH: join(project.folder, 'node_modules/.bin') + delimiter + project.env.PATH,
      XDG_CACHE_HOME: join(project.folder, '.cache')
    }
  )

  expect(readJson(join(project.folder, 'canvas.json'))).toEqual({
    nodes: [{text: 'New'}, {text: '[[black tea]]'}]
  })
  const {'c.canvas': _, ...notes} = readFolder(join(project.folder, 'my notes'))
  const [id] = /\^\w{6}(?=\]\]\n$)/.exec(notes['diary.md'])
  expect(notes).toEqual({
    'blocklink.config.json': '{}',
    'plans.md': '[[shared/ideas]]\n\n[[new/deep/idea]]\n',
    'new/deep/idea.md': expect.stringMatching(/^# idea\n+$/),
    'shared/ideas.md': 'Years of ideas\n',
    'diary.md': `😀 See [[black tea#^boiling]].\n\n😀 [[black tea#${id}]]\n`,
    'black tea.md': `Boil it. ^boiling\r\n\r\nSteep it. ${id}\r\n`
  })
})
