// What can fail only on Windows. It uses Node's own test runner, since Vitest's binaries are for one system.
import assert from 'node:assert/strict'
import {execSync, spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {createRequire} from 'node:module'
import {tmpdir} from 'node:os'
import {dirname, join, resolve} from 'node:path'
import {test} from 'node:test'
import {run} from '../../scripts/workspace.js'

assert.equal(process.platform, 'win32')
const project = resolve(process.env.BLOCKLINK_PROJECT)

function notesOf(files) {
  const notes = join(mkdtempSync(join(tmpdir(), 'blocklink a long name ')), 'my notes')
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(notes, path)), {recursive: true})
    writeFileSync(join(notes, path), text)
  }
  return notes
}

function blocklink(cwd, ...args) {
  const command = [join(project, 'node_modules/blocklink/bin.js'), ...args]
  const {status, stdout, stderr} = spawnSync(process.execPath, command, {cwd, encoding: 'utf8'})
  return {status, output: stdout + stderr}
}

function build(notes) {
  const {status, output} = blocklink(notes, 'build', '.', '--out', '../site', '--strict')
  assert.equal(status, 0, output)
  const files = readdirSync(join(notes, '../site'), {recursive: true})
  return {
    urls: files.map((path) => `/${path.replaceAll('\\', '/')}`),
    read: (path) => readFileSync(join(notes, '../site', path), 'utf8')
  }
}

test("a picture's URL has the letter case of its folder on disk, after a change of case too", () => {
  const notes = notesOf({'Recipes/Cake.md': '![[Cake.png]] #aux', 'Recipes/Cake.png': 'png'})
  for (const name of ['Cake.png', 'cake.png']) {
    rmSync(join(notes, 'Recipes/Cake.png'))
    writeFileSync(join(notes, 'Recipes', name), 'png')
    const {urls, read} = build(notes)
    assert.ok(read('recipes/cake/index.html').includes(`src="/recipes/${name}"`))
    for (const url of [`/recipes/${name}`, '/tags/aux-tag/index.html'])
      assert.ok(urls.includes(url), url)
  }
})

test('`rename` takes whole paths, and refuses a name that Windows cannot have', () => {
  const notes = notesOf({'a.md': '[[b]]\r\n', 'b.md': 'B'})
  for (const name of ['x: y', 'CON', 'what?', 'end./b'])
    assert.match(blocklink(notes, 'rename', 'b', name).output, /Windows|not inside/)
  assert.equal(blocklink(notes, 'rename', 'b', join(notes, 'old', 'c.md')).status, 0)
  assert.equal(
    blocklink(notes, 'rename', join(notes, 'old', 'c.md'), join(notes, 'd.md')).status,
    0
  )
  assert.equal(readFileSync(join(notes, 'a.md'), 'utf8'), '[[d]]\r\n')
})

test('an edit waits for a file that is locked for a moment', async () => {
  const notes = notesOf({'a.md': '[[b]]', 'b.md': 'B'})
  // libuv opens a file with this flag for no other process to share.
  const hold = `fs.openSync('b.md', 0x10000000); console.log(); setTimeout(() => {}, 2000)`
  const holder = spawn(process.execPath, ['-e', hold], {cwd: notes})
  await once(holder.stdout, 'data')
  assert.throws(() => renameSync(join(notes, 'b.md'), join(notes, 'x.md')))
  const {status, output} = blocklink(notes, 'rename', 'b', 'c')
  assert.equal(status, 0, output)
  assert.deepEqual(readdirSync(notes), ['a.md', 'c.md'])
})

test('a plugin embeds notes under a short name, and in another letter case', async () => {
  const require = createRequire(join(project, 'package.json'))
  const [MarkdownIt, plugin] = ['markdown-it', 'markdown-it-blocklink'].map(require)
  const notes = notesOf({'tea.md': 'Boil it. ^hot', 'diary.md': '---\nprivate: true\n---\nSecret'})
  const short = execSync(`for %I in ("${notes}") do @echo %~sI`, {encoding: 'utf8'}).trim()
  for (const folder of [notes, short, notes.toUpperCase()]) {
    const md = new MarkdownIt().use(plugin, {root: folder})
    const html = md.render('![[tea#^hot]] ![[diary]]', {path: join(folder, 'page.md')})
    assert.match(html, /^(?!.*Secret).*Boil it/s, folder)
  }
})

test('a script passes a path with spaces to npm', () => {
  const folder = notesOf({'package.json': '{}'})
  run('npm', ['pkg', 'set', 'name=tea', '--prefix', folder])
  assert.match(readFileSync(join(folder, 'package.json'), 'utf8'), /"tea"/)
})
