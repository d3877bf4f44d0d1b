import {createHash} from 'node:crypto'
import fs from 'node:fs'
import {join} from 'node:path'
import {EditError, newNote, rename} from '@blocklink/vault/edit'
import {applyPlan, openVault, recover} from '@blocklink/vault/node'
import {expect, test} from 'vitest'
import {folderOf, readFolder, symlink, writeFiles} from '../../../test/support/folder.js'
import {diskFull, intercept} from '../../../test/support/intercept.js'

function planned(files, from, to) {
  const root = folderOf(files)
  const vault = openVault(root)
  const plan = rename(vault, from, to)
  return {root, vault, apply: () => applyPlan(vault, plan)}
}

test('only the bytes meant change', () => {
  const stored = (id) => {
    const text = `Café “x”\r\n😀 [[a#^${id}]]\rmixed\n[[a#^${id}]]`
    const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le')
    return {
      'a.md': Buffer.from(`\uFEFFA ^${id}\r\n`),
      'plain.md': Buffer.from(text),
      'le.md': utf16,
      'be.md': Buffer.from(utf16).swap16(),
      'ansi.md': Buffer.from(`Caf\xe9 \x93\x81 [[a#^${id}]]`, 'latin1')
    }
  }
  const {root, apply} = planned(stored('x'), 'a#^x', 'a#^longer')
  fs.chmodSync(join(root, 'plain.md'), 0o751)
  apply()
  for (const [path, bytes] of Object.entries(stored('longer')))
    expect(fs.readFileSync(join(root, path)), path).toEqual(bytes)
  expect(fs.statSync(join(root, 'plain.md')).mode & 0o777).toBe(0o751)
})

test('a note that is a symbolic link stays one', () => {
  const root = folderOf({'a.md': 'A ^x', 'b.md': '[[a#^x]]'})
  symlink('b.md', join(root, 'link.md'))
  const vault = openVault(root)
  applyPlan(vault, rename(vault, 'a#^x', 'a#^y'))
  expect(fs.readlinkSync(join(root, 'link.md'))).toBe('b.md')
  expect(vault.read({path: 'link.md'})).toBe('[[a#^y]]')
})

const files = {'a.md': '[[./b]]', 'b.md': '[[a]]', 'c.md': '[[a]]'}

test.each([
  ...[1, 2].map((at) => ['renameSync', at]),
  ...[2, 3, 4, 5].map((at) => ['writeFileSync', at]),
  ...[1, 2, 3, 4, 5, 6].map((at) => ['writeSync', at]),
  ...[1, 2, 3].map((at) => ['fsyncSync', at])
])('a failure in %s, call %i, is rolled back', (name, at) => {
  const {root, apply} = planned(files, 'a', 'new/deep/zed')
  intercept(name, (call) => {
    if (call === at) throw new Error('ENOSPC')
  })
  expect(apply).toThrow(/^Cannot change "(?:\w\.md|.*journal.json)": ENOSPC\. Nothing was changed$/)
  expect(fs.readdirSync(root)).toEqual(Object.keys(files))
  expect(readFolder(root)).toEqual(files)
})

test.each([true, false])('a half-written note is named, and recovered with undo: %s', (undo) => {
  const {root, vault, apply} = planned(files, 'a', 'zed')
  const {writeSync} = fs
  // The disk fails for good in the middle of the second note.
  let writes = 0
  const repair = intercept('writeSync', (_, descriptor, bytes) => {
    if (String(bytes).startsWith('[[')) writes++
    if (writes === 4) writeSync(descriptor, bytes, 0, 3, 0)
    if (writes >= 4) throw new Error('EIO')
  })
  expect(apply).toThrow('These could not be put back: c.md, b.md. Run `blocklink recover`')
  repair()
  expect(readFolder(root)['c.md']).toBe('[[z]]]]')
  expect(recover(vault, {undo})).toEqual({left: []})
  expect(readFolder(root)).toEqual(
    undo ? files : {'zed.md': files['a.md'], 'b.md': '[[zed]]', 'c.md': '[[zed]]'}
  )
})

test('a full disk leaves no empty new note', () => {
  const root = folderOf()
  const vault = openVault(root)
  intercept('writeFileSync', (_, file, text) => {
    if (text !== '# Tea\n') return
    fs.closeSync(fs.openSync(file, 'w'))
    throw diskFull()
  })
  expect(() => applyPlan(vault, newNote(vault, 'Tea', {dir: 'x'}))).toThrow('Nothing was changed')
  expect(fs.readdirSync(root)).toEqual([])
})

test('an edited note is still the same file, under each of its names', () => {
  const root = folderOf({'a.md': '', 'b.md': '[[a]] and [[a]]'})
  fs.linkSync(join(root, 'b.md'), join(root, 'twin.md'))
  const identity = () => {
    const {ino, birthtimeMs, nlink} = fs.statSync(join(root, 'b.md'))
    return {ino, birthtimeMs, nlink}
  }
  const before = identity()
  const vault = openVault(root)
  for (const [from, to] of [
    ['a', 'longer'],
    ['longer', 'z']
  ]) {
    applyPlan(vault, rename(vault, from, to))
    const text = `[[${to}]] and [[${to}]]`
    expect(readFolder(root)).toEqual({[`${to}.md`]: '', 'b.md': text, 'twin.md': text})
  }
  expect(identity()).toEqual(before)
})

test('a file that changed after the plan stops the run', () => {
  const {root, apply} = planned(files, 'a', 'z')
  writeFiles(root, {'c.md': 'Typed [[a]]'})
  expect(apply).toThrow('"c.md" has changed since it was read')
  expect(readFolder(root)).toEqual({...files, 'c.md': 'Typed [[a]]'})
})

test('so does one that changes in the middle of it', () => {
  const {root, apply} = planned(files, 'a', 'z')
  intercept('ftruncateSync', (call) => call === 1 && writeFiles(root, {'c.md': 'Typed'}))
  expect(apply).toThrow(EditError)
  expect(readFolder(root)).toEqual({...files, 'c.md': 'Typed'})
})

test('a name that was taken after the plan stops the run', () => {
  const {root, apply} = planned(files, 'a', 'z')
  writeFiles(root, {'z.md': 'Mine'})
  expect(apply).toThrow('taken')
  expect(readFolder(root)).toEqual({...files, 'z.md': 'Mine'})
})

test.each([
  [Buffer.from('\xe9 [[a]]', 'latin1'), 'Windows-1252'],
  [Buffer.from('[[a]]', 'utf16le'), 'not text']
])('a note that cannot take the edit stops the run: %#', (bytes, cause) => {
  const {root, apply} = planned({...files, 'c.md': bytes}, 'a', '茶')
  const before = readFolder(root)
  expect(apply).toThrow(cause)
  expect(readFolder(root)).toEqual(before)
})

test('a journal of version 1 is completed, or undone', () => {
  const hunks = [{at: 0, before: '[[a]]', after: '[[z]]'}]
  const hash = (text) => createHash('sha256').update(text).digest('base64url').slice(0, 22)
  const edit = (path) => ({type: 'edit', path, before: hash('[[a]]'), after: hash('[[z]]'), hunks})
  const steps = [
    edit('b.md'),
    edit('c.md'),
    {type: 'mkdir', path: 'x'},
    {type: 'move', path: 'a.md', to: 'x/z.md'}
  ]
  const recovered = (undo) => {
    const journal = JSON.stringify({version: 1, process: 1, steps})
    const root = folderOf({...files, 'b.md': '[[z]]', '.blocklink-journal.json': journal})
    const vault = openVault(root)
    expect(() => applyPlan(vault, rename(vault, 'b', 'y'))).toThrow(
      'An earlier change was interrupted'
    )
    expect(recover(vault, {undo})).toEqual({left: []})
    expect(recover(vault)).toBeUndefined()
    return readFolder(root)
  }
  expect(recovered(false)).toEqual({'x/z.md': files['a.md'], 'b.md': '[[z]]', 'c.md': '[[z]]'})
  expect(recovered(true)).toEqual(files)
})

test.runIf(process.platform !== 'win32')('a note in a folder with a backslash is edited', () => {
  const {root, apply} = planned({'a.md': '', 'x\\y/b.md': '[[a]]'}, 'a', 'z')
  apply()
  expect(readFolder(root)).toEqual({'z.md': '', 'x\\y/b.md': '[[z]]'})
})
