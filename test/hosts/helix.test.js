// Helix in a terminal, with the manual's set-up, while other programs change the notes.
import {execFileSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {expect, onTestFinished, test} from 'vitest'
import {root} from '../../scripts/workspace.js'
import {readFolder, writeFiles} from '../support/folder.js'
import {emptyProject} from './support/project.js'

const canvas = (text) => `${JSON.stringify({nodes: [{id: '1', type: 'text', text}]})}\n`
const patience = {timeout: 30_000}

test('Helix sees changes on disk, and no edit harms a note', async () => {
  const project = emptyProject('helix')
  const [, setUp] = /```toml\n(.*?)```/s.exec(readFileSync(join(root, 'docs/editors.md'), 'utf8'))
  const notes = join(project.folder, 'notes')
  writeFiles(project.folder, {
    'package.json': '{"private": true}',
    'config/helix/languages.toml': setUp
  })
  writeFiles(notes, {
    'blocklink.config.json': '{}',
    'a.md': '[[ideas]]\n\n[[later]]\n\n[[tea]]\n\nBoil ^hot\n',
    'b.md': 'See [[a#^hot]]\n',
    'tea.md': 'Tea\n',
    'c.canvas': canvas('[[a#^hot]] with [[tea]]')
  })
  await project.install('blocklink')

  const env = {
    ...project.env,
    PATH: join(project.folder, 'node_modules/.bin') + delimiter + project.env.PATH,
    XDG_CONFIG_HOME: join(project.folder, 'config'),
    XDG_CACHE_HOME: join(project.folder, '.cache')
  }
  const tmux = (...args) =>
    execFileSync('tmux', ['-S', join(project.folder, 'tmux'), ...args], {
      env,
      cwd: notes,
      encoding: 'utf8'
    })
  tmux('new-session', '-d', '-x', '200', '-y', '30', 'hx a.md')
  onTestFinished(() => tmux('kill-server'))
  const type = (...keys) => tmux('send-keys', ...keys)
  const screen = () => expect.poll(() => tmux('capture-pane', '-p'), patience)
  async function rename(keys, name) {
    type(keys, 'Space', 'r')
    await screen().toContain('rename-to:')
    type('C-u', name, 'Enter')
  }

  await screen().toContain('● 2')
  writeFiles(notes, {'ideas.md': 'Years of ideas\n'})
  await screen().toContain('● 1')

  // The note appears while the menu offers to create it.
  type('3gg', 'Space', 'a')
  await screen().toContain('Create the note "later"')
  writeFiles(notes, {'later.md': 'Written meanwhile\n'})
  type('Enter')
  await screen().toContain('"later.md" is taken')

  writeFiles(notes, {'b.md': 'A new first line\n\nSee [[a#^hot]]\n', 'pot.md': 'Pot\n'})
  await rename('7gggl', 'warm')
  await screen().toContain('Boil ^warm')

  // Helix has edited the canvas in a buffer of which it tells no Markdown server.
  await rename('5gglll', 'chai')
  await screen().toContain('"c.canvas" is not saved')
  type(':wa', 'Enter')
  await expect.poll(() => readFolder(notes)['c.canvas'], patience).toContain('^warm')
  await rename('5gglll', 'pot')
  await screen().toContain('is taken by "pot.md"')
  await rename('5gglll', 'drinks/hot/chai')
  await screen().toContain('[[chai]]')
  type(':wa', 'Enter')

  await expect
    .poll(() => readFolder(notes), patience)
    .toEqual({
      'blocklink.config.json': '{}',
      'a.md': '[[ideas]]\n\n[[later]]\n\n[[chai]]\n\nBoil ^warm\n',
      'b.md': 'A new first line\n\nSee [[a#^warm]]\n',
      'c.canvas': canvas('[[a#^warm]] with [[chai]]'),
      'drinks/hot/chai.md': 'Tea\n',
      'ideas.md': 'Years of ideas\n',
      'later.md': 'Written meanwhile\n',
      'pot.md': 'Pot\n'
    })
})
