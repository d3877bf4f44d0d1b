// No edit is sent that would harm a file, even if the server has not heard of a change on disk.

import {existsSync, linkSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {readFolder, symlink, writeFiles} from '../../../test/support/folder.js'
import {problems, sharedEditor} from './support.js'

const editorWith = sharedEditor()
const fixesAt = (editor, marked) =>
  editor.ask('codeAction', {
    ...editor.at('a.md', marked),
    context: {diagnostics: [], only: ['quickfix']}
  })
const rename = (editor, marked, newName) =>
  editor.ask('rename', {...editor.at('a.md', marked), newName})
const editedIn = ({documentChanges}) =>
  documentChanges.flatMap(({textDocument}) => textDocument?.uri.replace(/.*\/notes\//, '') ?? [])

/** Change a note through a hard link outside the vault, which no watcher of the vault sees. */
function changeUnseen(editor, path, text) {
  const link = join(editor.root, '../unseen')
  linkSync(join(editor.root, path), link)
  return () => writeFileSync(link, text)
}

test('a rename edits a note as it is now', async () => {
  const editor = await editorWith({'a.md': 'Boil ^hot', 'b.md': '[[a#^hot]] [[no]]'}, 'a.md')
  const change = changeUnseen(editor, 'b.md', 'A new first line\n\n[[a#^hot]]')
  await problems(editor, 'b.md').toHaveLength(1)
  change()
  await editor.apply(await rename(editor, '^h¦ot', 'warm'))
  expect(readFolder(editor.root)['b.md']).toBe('A new first line\n\n[[a#^warm]]')
})

test('so does a quick fix', async () => {
  const editor = await editorWith({'a.md': '[[b#^x]]', 'b.md': 'Glued^x'}, 'a.md')
  const change = changeUnseen(editor, 'b.md', 'First line\n\nGlued^x')
  await problems(editor, 'a.md').toHaveLength(1)
  change()
  await editor.apply((await fixesAt(editor, '[[¦b'))[0].edit)
  expect(readFolder(editor.root)['b.md']).toBe('First line\n\nGlued ^x')
})

test('no note is created or moved over a file behind a linked folder', async () => {
  const files = {
    'a.md': '[[alias/x]] [[far/y]] [[b]]',
    'b.md': '',
    'real/x.md': 'X',
    '../far/y.md': 'Y'
  }
  const editor = await editorWith(files, 'a.md')
  symlink('real', join(editor.root, 'alias'))
  symlink('../far', join(editor.root, 'far'))
  const titles = (await fixesAt(editor, '¦[[alias')).map(({title}) => title)
  expect(titles.filter((title) => title.startsWith('Create'))).toEqual([])
  await expect(rename(editor, '[[¦b', 'alias/x')).rejects.toThrow('is taken')
  await expect(rename(editor, '[[¦b', 'far/z')).rejects.toThrow('links out of it')
})

test('a note that appears while the menu is open is not created again', async () => {
  const editor = await editorWith({'a.md': '[[ideas]]'}, 'a.md')
  const [action] = await fixesAt(editor, '[[¦ideas')
  expect(await editor.ask('codeAction/resolve', action)).toEqual(action)
  writeFiles(editor.root, {'ideas.md': 'Years of ideas'})
  expect((await editor.ask('codeAction/resolve', action)).edit).toEqual({changes: {}})
  expect(editor.messages).toEqual([expect.stringContaining('"ideas.md" is taken')])
})

test('the folder for a note that moves exists before the editor is asked', async () => {
  const editor = await editorWith({'a.md': '[[b]]', 'b.md': ''}, 'a.md')
  await rename(editor, '[[¦b', 'new/deep/b')
  expect(existsSync(join(editor.root, 'new/deep'))).toBe(true)
})

test('a file with two paths is edited once', async () => {
  const editor = await editorWith({'a.md': 'Boil ^hot', 'b.md': '[[a#^hot]]'}, 'a.md')
  symlink('b.md', join(editor.root, 'link.md'))
  expect(editedIn(await rename(editor, '^h¦ot', 'warm'))).toEqual(['a.md', 'b.md'])
  await editor.open('link.md')
  expect(editedIn(await rename(editor, '^h¦ot', 'warm'))).toEqual(['a.md', 'link.md'])
})

test('an edit is refused for a note in a guessed encoding, a dangling link or an unsaved file', async () => {
  const shiftJis = Buffer.from('\x93\xfa\x96\x7b [[a#^hot]]', 'latin1')
  const editor = await editorWith(
    {'a.md': '[[b]] [[new]] ^hot', 'b.md': '', 'j.md': shiftJis},
    'a.md'
  )
  symlink('b.md', join(editor.root, 'link.md'))
  await editor.open('new.md', '')
  await expect(rename(editor, '^h¦ot', 'warm')).rejects.toThrow('"j.md" is not UTF-8')
  await expect(rename(editor, '[[¦b', 'c')).rejects.toThrow('The symbolic link "link.md"')
  await expect(rename(editor, '[[¦new', 'c')).rejects.toThrow('Save it first')

  await editor.move([['b.md', 'c.md']])
  expect(editor.messages).toEqual([expect.stringContaining('The symbolic link "link.md"')])
})

test.each(['board.canvas', 'z.mdx'])(
  '%s is not garbled in a buffer that the editor hides',
  async (path) => {
    const textOf = (links) => (path === 'z.mdx' ? links : JSON.stringify({nodes: [{text: links}]}))
    const files = {'a.md': 'One ^x\n\nTwo ^y', [path]: textOf('[[a#^x]] and [[a#^y]]')}
    const editor = await editorWith(files, 'a.md')
    let hidden = files[path]
    async function renameTo(marked, name) {
      for (const {textDocument, edits} of (await rename(editor, marked, name)).documentChanges) {
        if (textDocument.uri.endsWith('a.md')) await editor.edit('a.md', edits)
        else hidden = TextDocument.applyEdits(TextDocument.create('', '', 0, hidden), edits)
      }
    }

    await renameTo('^¦x', 'first')
    await expect(renameTo('^¦y', 'second')).rejects.toThrow(
      `The last edit to "${path}" is not saved`
    )
    writeFiles(editor.root, {[path]: hidden})
    await renameTo('^¦y', 'second')
    expect(hidden).toBe(textOf('[[a#^first]] and [[a#^second]]'))

    // Another program changes the file, and the editor does not read it again.
    writeFiles(editor.root, {[path]: textOf('See [[a#^first]] and [[a#^second]]')})
    await renameTo('^¦second', 'last')
    expect(hidden).toBe(textOf('See [[a#^first]] and [[a#^last]]'))
  }
)
