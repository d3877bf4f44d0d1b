// The property tests' notes, with random edits, through one language server.
import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {checkNote, checkQueries} from '@blocklink/publish/internal'
import {createVault} from '@blocklink/vault'
import {check} from '@blocklink/vault/edit'
import {commandOptions, withSettings} from '@blocklink/vault/internal'
import {readSettings} from '@blocklink/vault/internal/node'
import fc from 'fast-check'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {Editor} from './support/editor.js'
import {folderOf, readFolder, writeFiles} from './support/folder.js'
import {lineNoise, noise, runs, vault} from './support/generate.js'

const timeout = 3_600_000
const vaults = vault({markers: true, links: true, embeds: true, extensions: true, malformed: true})
const path = fc.constantFrom('a.md', 'b.md', 'Sub/C.md')
const requestFailed = -32803
let editor

beforeAll(async () => {
  editor = await Editor.start()
})
afterAll(() => editor.stop())

/** The notes as the editor has them. */
function filesNow() {
  const files = readFolder(editor.root)
  for (const [uri, document] of editor.buffers) files[editor.pathOf(uri)] = document.getText()
  return files
}

function checked() {
  const options = withSettings(
    {...commandOptions, checkNote, checkQueries},
    readSettings(editor.root)
  )
  return check(createVault({...options, files: filesNow()}))
}

function expectCheckToAgree() {
  const expected = checked().map(({path, line, column, code, message, suggestion}) =>
    [path, line, column, code, [message, suggestion].filter(Boolean).join('. ')].join(' ')
  )
  const published = () =>
    [...editor.diagnostics].flatMap(([uri, list]) =>
      list.map(({range: {start}, code, message}) =>
        [editor.pathOf(encodeURI(uri)), start.line + 1, start.character + 1, code, message].join(
          ' '
        )
      )
    )
  return expect
    .poll(() => published().sort(), {timeout: 5000, interval: 20})
    .toEqual(expected.sort())
}

/** A refusal is an answer. Any other error is a fault. */
const ask = (method, parameters) =>
  editor.ask(method, parameters).catch((error) => {
    if (error.code !== requestFailed) throw error
    return null
  })

function placeIn(file, offset) {
  const document = editor.documentOf(file)
  const position = document.positionAt(offset % (document.getText().length + 1))
  return {textDocument: {uri: document.uri}, position, range: {start: position, end: position}}
}

test('every request is answered, and the diagnostics are those of check', {timeout}, async () => {
  const text = fc.oneof(
    noise,
    lineNoise,
    fc.constantFrom(
      '',
      '\r\n',
      '---\nprivate: true\n---\n',
      '---\naliases: [b, none]\npermalink: a\n---\n',
      '[[none]]',
      ' #tag ',
      '%%'
    )
  )
  const step = fc.tuple(
    fc.constantFrom('type', 'type', 'type', 'save', 'drop', 'delete'),
    path,
    fc.oneof(fc.constant(0), fc.nat()),
    fc.nat(12),
    text
  )
  const property = fc.asyncProperty(
    vaults,
    fc.array(step, {minLength: 1, maxLength: 6}),
    async (files, steps) => {
      await editor.switchTo(folderOf(files))
      for (const [kind, file, offset, size, typed] of steps) {
        if (!editor.buffers.has(editor.uriOf(file))) await editor.open(file, files[file])
        const at = placeIn(file, offset)
        const document = editor.documentOf(file)
        await editor.type(file, typed, {
          start: at.position,
          end: document.positionAt(document.offsetAt(at.position) + size)
        })
        const now = placeIn(file, offset + typed.length)
        for (const method of [
          'completion',
          'hover',
          'definition',
          'references',
          'prepareRename',
          'rename',
          'codeAction',
          'documentLink',
          'documentSymbol',
          'codeLens'
        ])
          for (const place of [now, placeIn(file, offset * 7 + size)])
            await ask(method, {
              ...place,
              newName: 'new',
              context: {diagnostics: [], includeDeclaration: true}
            })
        await ask('workspace/symbol', {query: typed})
        if (kind === 'save') writeFiles(editor.root, {[file]: editor.textOf(file)})
        if (kind === 'delete') rmSync(join(editor.root, file), {force: true})
        if (kind !== 'type') await editor.close(file)
        if (size % 2) await expectCheckToAgree()
      }
      await expectCheckToAgree()
      expect(editor.log).toEqual([])
    }
  )
  // Each failing case waits out its time, so shrinking one would take minutes.
  await fc.assert(property, {...runs(40), endOnFailure: true})
})

/**
 * Whether what a link misses was there before a move. If not, the link never worked: it has been copied
 * with its footnote, has followed a block that no page shows, or has come out of raw HTML.
 */
function wasThere(message, before, from, to) {
  const [, note, fragment] = /^"(.*?)" has no \w+ "?([^"]+)/.exec(message) ?? []
  if (!note) return has(before, /"(.*)"/.exec(message)[1])
  const hasMoved = has(before, `${from}#${fragment}`) && !has(filesNow(), `${from}#${fragment}`)
  return has(before, `${note}#${fragment}`) || (note === to && hasMoved)
}

function has(files, target) {
  const vault = createVault({...commandOptions, files: {...files, 'probe.md': `[[${target}]]`}})
  return !check(vault).some(({path, code}) => path === 'probe.md' && /^missing-/.test(code))
}

test('a block that moves loses no word and breaks no link', {timeout}, async () => {
  let moves = 0
  const property = fc.asyncProperty(
    vaults,
    path,
    path,
    fc.nat(),
    async (files, from, to, offset) => {
      await editor.switchTo(folderOf(files))
      const words = () =>
        new Set(
          Object.values(readFolder(editor.root))
            .join(' ')
            .match(/\b[abc]\d+\b/g)
        )
      const broken = () =>
        checked()
          .filter(({code}) => /^missing-/.test(code))
          .map(({path, message}) => message.replace('This note', `"${path}"`))
      const [known, before] = [words(), broken()]
      const {textDocument, position} = placeIn(from, offset)
      await ask('workspace/executeCommand', {
        command: 'blocklink.moveBlock',
        arguments: [{...textDocument, line: position.line, to: editor.uriOf(to)}]
      })
      moves += Number(editor.textOf(to) !== files[to])
      expect(words()).toEqual(known)
      const added = broken().filter((message) => !before.includes(message))
      expect(added.filter((message) => wasThere(message, files, from, to))).toEqual([])
    }
  )
  await fc.assert(property, runs(150))
  expect(moves).toBeGreaterThan(10)
})
