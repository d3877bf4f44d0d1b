import {execFile, spawnSync} from 'node:child_process'
import {cpSync, existsSync, readdirSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {promisify} from 'node:util'
import {describe, expect, test} from 'vitest'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'
import {blocklink} from './in-process.js'
import {bin} from './run.js'

const timeout = 300_000
const files = {
  'bar/tea.md': 'Hot ^hot\r\n\r\n[a](../a.md)',
  'bar/.keep': '',
  'a.md': '---\nup: "[[bar/tea#^hot]]"\n---\n[[bar/tea#^hot]]\n',
  'z.md': 'One\n\n[x](bar/tea.md#^hot)\n\n[x](bar/tea.md#^hot)\n'
}
const journal = '.blocklink-journal.json'
const argumentsOf = (args) => [
  '--import',
  new URL('interrupt.js', import.meta.url).href,
  bin,
  ...args,
  '--root',
  'notes'
]
const run = (root, ...args) => blocklink(root, ...args, '--root', 'notes')
const stopped = (root, args, at, signal = 'SIGKILL') =>
  spawnSync(process.execPath, argumentsOf(args), {
    cwd: dirname(root),
    env: {...process.env, AT: at, SIGNAL: signal},
    encoding: 'utf8'
  })

/** Files and folders. A lock that a dead run has left stays until the next run writes. */
function stateOf(root) {
  const kept = (name) => !/^\.blocklink-(?:.*\.lock|journal\.json\.tmp)$/.test(name)
  const texts = readFolder(root)
  return readdirSync(root, {recursive: true})
    .filter(kept)
    .sort()
    .map((path) => [path, texts[path]])
}

function copyOf(root) {
  const copy = folderOf()
  cpSync(root, copy, {recursive: true})
  return copy
}

/** A folder in which a command was killed between two edits. */
function halfDone(args) {
  for (let at = 1; ; at++) {
    const root = folderOf(files)
    expect(stopped(root, args, at).signal).toBe('SIGKILL')
    const texts = readFolder(root)
    if (texts['a.md'] === files['a.md'] || '.blocklink-write.json' in texts) continue
    expect(texts['z.md']).toBe(files['z.md'])
    return root
  }
}

describe.each([
  [['rename', 'tea#^hot', 'tea#^warm']],
  [['rename', 'tea#^hot', 'tea#^h']],
  [['rename', 'tea', 'x/y/pot']],
  [['rename', 'bar/', 'x/baz/']],
  [['delete', 'tea', '--unlink']],
  [['init']]
])('%j', (args) => {
  test('killed at each step, it is reported, and can be completed or undone', {
    timeout
  }, async () => {
    const whole = folderOf(files)
    const before = stateOf(whole)
    await run(whole, ...args)
    const after = stateOf(whole)
    let journals = 0

    for (
      let at = 1, root = folderOf(files);
      stopped(root, args, at).signal;
      at++, root = folderOf(files)
    ) {
      if (!existsSync(join(root, journal))) {
        expect([before, after], `step ${at}`).toContainEqual(stateOf(root))
        continue
      }
      journals++
      expect((await run(root, 'graph')).stderr).toMatch(
        /^`blocklink .*` was interrupted after \d of \d steps?\. /
      )
      const undone = copyOf(root)
      expect(await run(undone, 'recover', '--undo')).toMatchObject({status: 0})
      expect(stateOf(undone), `step ${at}`).toEqual(before)
      expect(await run(root, ...args)).toMatchObject({status: 0})
      expect(readFolder(root), `step ${at}`).toEqual(readFolder(whole))
    }
    expect(journals).toBeGreaterThan(5)
  })
})

const block = ['rename', 'tea#^hot', 'tea#^warm']

test('a recovery that is killed at any step can be run again', {timeout}, async () => {
  const half = halfDone(['rename', 'bar/', 'x/baz/'])
  const whole = copyOf(half)
  await run(whole, 'recover')
  for (
    let at = 1, root = copyOf(half);
    stopped(root, ['recover'], at).signal;
    at++, root = copyOf(half)
  ) {
    await run(root, 'recover')
    expect(stateOf(root), `step ${at}`).toEqual(stateOf(whole))
  }
})

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
  'on %s it finishes, and then ends by the signal',
  {timeout},
  async (signal) => {
    const [root, whole] = [folderOf(files), folderOf(files)]
    await run(whole, ...block)
    expect(stopped(root, block, 10, signal)).toMatchObject({
      signal,
      stderr: expect.stringContaining('Changed 3 files')
    })
    expect(readFolder(root)).toEqual(readFolder(whole))
  }
)

test('what is typed meanwhile is kept, in both directions', {timeout}, async () => {
  const root = halfDone(block)
  const typed = readFolder(root)
  writeFiles(root, {'a.md': `${typed['a.md']}More`, 'z.md': `New\n\n${files['z.md']}`})
  const undone = copyOf(root)
  expect(await run(root, ...block)).toMatchObject({status: 0})
  expect(readFolder(root)).toMatchObject({
    'a.md': `${typed['a.md']}More`,
    'z.md': `New\n\n${files['z.md'].replaceAll('^hot', '^warm')}`
  })
  await run(undone, 'recover', '--undo')
  expect(readFolder(undone)).toEqual({
    ...files,
    'a.md': `${files['a.md']}More`,
    'z.md': `New\n\n${files['z.md']}`
  })
})

test('a note whose very lines were edited is left, and named', {timeout}, async () => {
  const root = halfDone(block)
  writeFiles(root, {'z.md': 'See [x](bar/tea.md#^hot)'})
  expect(await run(root, ...block)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('left as they are: notes/z.md')
  })
  expect(readFolder(root)).toMatchObject({
    'z.md': 'See [x](bar/tea.md#^hot)',
    'bar/tea.md': expect.stringContaining('^warm')
  })
  expect(existsSync(join(root, journal))).toBe(false)
})

test('no other change is made meanwhile, and no move onto a new file', {timeout}, async () => {
  const move = ['rename', 'tea', 'pot']
  const root = halfDone(move)
  writeFiles(root, {'bar/pot.md': 'Mine'})
  const half = stateOf(root).filter(([path]) => !path.includes('.blocklink'))
  expect(await run(root, 'new', 'b')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('`blocklink rename tea pot` was interrupted')
  })
  expect(await run(root, ...move)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cannot move to "bar/pot.md"')
  })
  expect(stateOf(root).filter(([path]) => !path.includes('.blocklink'))).toEqual(half)
  await run(root, 'recover', '--undo')
  expect(readFolder(root)).toEqual({...files, 'bar/pot.md': 'Mine'})
})

test('runs that start together take turns', {timeout}, async () => {
  const root = folderOf({
    'all.md': '[[a]] [[b]] [[c]] [[d]]',
    'a.md': '[[b]]',
    'b.md': '[[c]]',
    'c.md': '[[d]]',
    'd.md': '[[a]]'
  })
  const options = {cwd: dirname(root), env: {...process.env, PAUSE: 30}}
  await Promise.all(
    [...'abcd'].map((name) =>
      promisify(execFile)(process.execPath, argumentsOf(['rename', name, `${name}2`]), options)
    )
  )
  expect(readFolder(root)).toEqual({
    'all.md': '[[a2]] [[b2]] [[c2]] [[d2]]',
    'a2.md': '[[b2]]',
    'b2.md': '[[c2]]',
    'c2.md': '[[d2]]',
    'd2.md': '[[a2]]'
  })
})

// `script` gives the command a terminal. Its flags are those of Linux.
test.runIf(process.platform === 'linux').each([
  ['delete a', 'n', 'Delete it? [y/N]', {'a.md': 'On tea'}],
  ['delete a', 'y', 'Delete it? [y/N]', {'.foam/trash/a.md': 'On tea'}],
  ['suggest links a', '1', 'Apply which?', {'a.md': 'On [[tea]]'}]
])('on a terminal, %s asks, and gets %s', {timeout}, (call, answer, question, result) => {
  const root = folderOf({'a.md': 'On tea', 'tea.md': ''})
  const {stdout} = spawnSync(
    'script',
    ['-qec', `"${process.execPath}" "${bin}" ${call}`, '/dev/null'],
    {cwd: root, input: `${answer}\n`, encoding: 'utf8'}
  )
  expect(stdout).toContain(question)
  expect(readFolder(root)).toEqual({...result, 'tea.md': ''})
})
