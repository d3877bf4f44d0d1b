// What was written with a release, or against it, still works. `release/README.md` has the layout.
import {cpSync, existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {find} from '../packages/client/dist/search/find.js'
import {packages, readJson, root} from '../scripts/workspace.js'
import {engines} from './support/engines.js'
import {folderOf, readFolder, writeFiles} from './support/folder.js'
import {command, runProgram} from './support/release.js'

const releases = readdirSync(join(root, 'test/release')).filter((name) => !name.includes('.'))

describe.each(releases)('%s', (name) => {
  const release = join(root, 'test/release', name)
  const stored = (file) => readJson(join(release, file))
  const has = (path) => existsSync(join(release, path))
  function copyOfNotes(folder = 'notes') {
    const notes = folderOf()
    cpSync(join(release, folder), notes, {recursive: true})
    return notes
  }

  test('its program compiles, and gives the same result', () => {
    expect(runProgram(root, release, folderOf())).toEqual(stored('program.json'))
  })

  test.each(Object.entries(stored('surface.json').entries))(
    '%s has its exports',
    async (entry, names) => {
      const {folder, manifest} = packages().find(({manifest}) =>
        `${entry}/`.startsWith(`${manifest.name}/`)
      )
      const target = manifest.exports[`.${entry.slice(manifest.name.length)}`]
      const file = join(folder, target.default ?? target)
      expect(existsSync(file)).toBe(true)
      if (names.length === 0) return
      expect(Object.keys(await import(pathToFileURL(file).href))).toEqual(
        expect.arrayContaining(names)
      )
    }
  )

  test('every command has its flags', () => {
    // `api.slow.test.js` keeps this record true.
    const usages = readFileSync(join(root, 'api/cli.md'), 'utf8').split('Usage: blocklink ')
    for (const [name, flags] of Object.entries(stored('surface.json').commands)) {
      const usage = usages.find((text) => text.startsWith(`${name} `))
      expect(usage.match(/(?<= )--?[a-z-]+/g), name).toEqual(expect.arrayContaining(flags))
    }
  })

  test('a page has the same ids and classes', async () => {
    const notes = copyOfNotes()
    const page = join(notes, 'index.md')
    const {html} = await engines.remark({root: notes})(readFileSync(page, 'utf8'), page)
    expect(html).toBe(readFileSync(join(release, 'page.html'), 'utf8'))
  })

  test("the commands' JSON keeps its fields", () => {
    const notes = copyOfNotes()
    for (const [line, json] of Object.entries(stored('commands.json'))) {
      const {stdout} = command(root, notes, ...line.split(' '), '--format', 'json')
      expect(JSON.parse(stdout), line).toMatchObject(json)
    }
  })

  test("its output folder is still Blocklink's own, and the JSON keeps its fields", () => {
    const notes = copyOfNotes()
    const out = join(notes, '../site')
    cpSync(join(release, 'site'), out, {recursive: true})
    const before = readFolder(out)
    const build = () => command(root, notes, 'build', '.', '--out', out, '--target', 'markdown')
    expect(build().status).toBe(0)
    for (const [path, text] of Object.entries(before).filter(([path]) => path.endsWith('.json')))
      expect(readJson(join(out, path)), path).toMatchObject(JSON.parse(text))

    writeFiles(notes, {'tea.md': '---\ndraft: true\n---'})
    cpSync(join(release, 'site'), out, {recursive: true})
    expect(build().status).toBe(0)
    expect(existsSync(join(out, 'tea.md'))).toBe(false)
  })

  test('the sections that its `sync` wrote are up to date, and can be taken out', () => {
    const notes = copyOfNotes()
    expect(readFolder(notes)['tea.md']).toContain('<!-- blocklink:start -->')
    expect(command(root, notes, 'sync', '--check').status).toBe(0)
    command(root, notes, 'sync', '--no-backlinks', '--no-definitions')
    expect(readFolder(notes)['tea.md']).toMatch(/Warm the cups \^cups\n$/)
  })

  test.runIf(has('interrupted'))('a change that it left half done is completed or undone', () => {
    const [renamed, completed, undone] = ['notes', 'interrupted', 'interrupted'].map(copyOfNotes)
    expect(command(root, renamed, 'rename', 'tea', 'drinks/green').status).toBe(0)
    expect(command(root, completed, 'recover').status).toBe(0)
    expect(readFolder(completed)).toEqual(readFolder(renamed))
    expect(command(root, undone, 'recover', '--undo').status).toBe(0)
    expect(readFolder(undone)).toEqual(readFolder(join(release, 'notes')))
  })

  test.runIf(has('search'))('the client searches its index', async () => {
    onTestFinished(vi.unstubAllGlobals)
    vi.stubGlobal('document', {querySelector: () => ({href: `https://example.com/${name}/`})})
    vi.stubGlobal('fetch', async (url) => Response.json(stored(url.slice(url.indexOf('/search/')))))
    const {results} = await find('watre', 10)
    expect(results).toMatchObject([{url: '/tea/#%5Ehot', text: 'Boil the water.'}])
  })
})
