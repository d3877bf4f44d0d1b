import {execFile} from 'node:child_process'
import {cpSync, existsSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname, join, relative} from 'node:path'
import {promisify} from 'node:util'
import {diagnosticCodes} from '@blocklink/core/internal'
import Slugger from 'github-slugger'
import MarkdownIt from 'markdown-it'
import {expect, test} from 'vitest'
import {packages, root} from '../scripts/workspace.js'
import {folderOf, symlink} from './support/folder.js'

const md = new MarkdownIt()
const read = (path) => readFileSync(join(root, path), 'utf8')
const tokensOf = (path) => md.parse(read(path), {})
const manual = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
const pages = [
  'README.md',
  'fixtures/README.md',
  ...manual,
  ...packages().map(({folder}) => relative(root, join(folder, 'readme.md')))
]

const samples = pages.flatMap((path) =>
  tokensOf(path)
    .filter(({type, info}) => type === 'fence' && /^js\b/.test(info))
    .map(({info, map, content}) => ({
      place: `${path}:${map[0] + 1}`,
      runs: info === 'js test',
      content
    }))
)

/** It runs beside `notes/`, a copy of the example vault. A comment after `console.log` is its output. */
test.each(samples.filter(({runs}) => runs).map(({place, content}) => [place, content]))(
  '%s runs',
  async (_, code) => {
    const notes = folderOf()
    const cwd = dirname(notes)
    cpSync(join(root, 'examples/vault'), notes, {recursive: true})
    symlink(join(root, 'test/node_modules'), join(cwd, 'node_modules'), 'junction')
    writeFileSync(join(cwd, 'sample.mjs'), code)
    const {stdout} = await promisify(execFile)(process.execPath, ['sample.mjs'], {cwd})

    const expected = [...code.matchAll(/console\.log\(.*\)\s+\/\/ (.*)/g)]
    expect(expected).not.toEqual([])
    for (const [, text] of expected) expect(stdout).toContain(text)
  }
)

test('every sample runs here, unless it needs a host or a browser', () => {
  const isHost =
    /astro|docusaurus|eleventy|next|quartz|starlight|vitepress|client|recipes|other-hosts/
  expect(
    samples.filter(({runs, place}) => !runs && !isHost.test(place)).map(({place}) => place)
  ).toEqual([])
})

test.each(pages)('the links of %s lead somewhere', (path) => {
  const urls = tokensOf(path).flatMap(({children}) =>
    (children ?? []).map((token) => token.attrGet('href') ?? token.attrGet('src'))
  )
  const dead = urls.filter((url) => {
    if (!url || /^https?:/.test(url)) return false
    const [file, id] = decodeURI(url).split('#')
    const target = file ? join(dirname(path), file) : path
    if (!existsSync(join(root, target))) return true
    const slugger = new Slugger()
    return (
      id &&
      !tokensOf(target).some(
        (token, at, all) =>
          all[at - 1]?.type === 'heading_open' && slugger.slug(token.content) === id
      )
    )
  })
  expect(dead).toEqual([])
})

test('the README lists every page, and the manual every code', () => {
  expect(manual.filter((path) => !read('README.md').includes(`(${path})`))).toEqual([])
  expect(
    diagnosticCodes.filter((code) => !read('docs/diagnostics.md').includes(`\`${code}\``))
  ).toEqual([])
})
