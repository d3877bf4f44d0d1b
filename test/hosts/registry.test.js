// A rehearsal of the release: the packages are versioned, published to a registry on loopback, and installed by name.
import {cpSync, readdirSync, readFileSync, symlinkSync} from 'node:fs'
import {join, relative} from 'node:path'
import {afterAll, beforeAll, describe, expect, test, vi} from 'vitest'
import {allPackages, packages, readJson, root} from '../../scripts/workspace.js'
import {writeFiles} from '../support/folder.js'
import {emptyProject, freePort, Project} from './support/project.js'

const repository = 'https://git.example/owner/blocklink'
const server = emptyProject('registry')
const checkout = new Project(join(server.folder, 'checkout'))
let url
let running

beforeAll(async () => {
  const port = await freePort()
  url = `http://127.0.0.1:${port}/`
  // Blocklink's names are never asked of the registry above, and nothing can be published to that.
  const own = {access: '$all', publish: '$all'}
  const config = {
    storage: './storage',
    max_body_size: '50mb',
    uplinks: {above: {url: (await server.run('npm config get registry --loglevel=silent')).trim()}},
    packages: {
      ...Object.fromEntries(packages().map(({manifest}) => [manifest.name, own])),
      '**': {access: '$all', proxy: 'above'}
    },
    web: {enable: false},
    log: {type: 'stdout', level: 'warn'}
  }
  writeFiles(server.folder, {
    'package.json': JSON.stringify({private: true, dependencies: {verdaccio: '^6.0.0'}}),
    'config.yaml': JSON.stringify(config),
    npmrc: `registry=${url}\n//127.0.0.1:${port}/:_authToken=none\n`
  })
  await server.run('npm install --no-audit --no-fund --prefer-offline')
  running = server.start(`npx --no -- verdaccio --config config.yaml --listen 127.0.0.1:${port}`)
  await vi.waitFor(() => fetch(`${url}-/ping`), {timeout: 60_000})

  const manifests = ['pnpm-workspace.yaml', 'test/package.json', 'bench/package.json']
  for (const name of ['.changeset', 'packages', 'scripts', ...manifests])
    cpSync(join(root, name), join(checkout.folder, name), {recursive: true, verbatimSymlinks: true})
  symlinkSync(join(root, 'node_modules'), join(checkout.folder, 'node_modules'))
  // A changeset makes a new version even if none is waiting.
  const waiting = readdirSync(join(root, '.changeset')).some((name) => name.endsWith('.md'))
  writeFiles(checkout.folder, {
    'package.json': JSON.stringify({...readJson(join(root, 'package.json')), repository}),
    ...(!waiting && {'.changeset/next.md': '---\nblocklink: patch\n---\n\nA rehearsal.\n'})
  })
  await checkout.run('git init -q && node_modules/.bin/changeset version')
  await checkout.run(
    `node scripts/release.js --registry ${url} --userconfig "${join(server.folder, 'npmrc')}"`
  )
})
afterAll(() => running?.stop())

const inCheckout = (folder, name) => join(checkout.folder, relative(root, folder), name)

test('all packages and the extension get one version, whose changelog has no lines about dependencies', () => {
  const versions = allPackages().map(
    ({folder}) => readJson(inCheckout(folder, 'package.json')).version
  )
  expect(new Set(versions).size).toBe(1)
  expect(versions[0]).not.toBe(packages()[0].manifest.version)
  for (const {folder} of packages())
    expect(readFileSync(inCheckout(folder, 'CHANGELOG.md'), 'utf8')).not.toMatch(
      /Updated dependencies|@\d/
    )
})

test("each package's page has its repository, and no relative link", async () => {
  for (const {folder, manifest} of packages()) {
    const {readme, versions} = await (await fetch(url + manifest.name)).json()
    const [published] = Object.values(versions)
    expect(published.repository).toEqual({
      type: 'git',
      url: `git+${repository}.git`,
      directory: relative(root, folder)
    })
    expect(JSON.stringify(published)).not.toContain('workspace:')
    expect(readme).toContain(`# ${manifest.name}`)
    expect(readme).not.toContain('](../')
  }
})

const programs = {
  'notes/tea.md': 'Hot ^hot',
  'notes/index.md': '![[tea#^hot]]\n\n```dataview\nLIST FROM outgoing([[]])\n```',
  'remark.js': `import rehypeStringify from 'rehype-stringify'
import remarkBlocklink from 'remark-blocklink'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
const processor = unified().use(remarkParse).use(remarkBlocklink, {root: 'notes'}).use(remarkRehype).use(rehypeStringify)
console.log(String(await processor.process({path: 'notes/a.md', value: '[[tea#^hot]]'})))`,
  'markdown-it.js': `import MarkdownIt from 'markdown-it'
import blocklink from 'markdown-it-blocklink'
console.log(new MarkdownIt().use(blocklink, {root: 'notes'}).render('[[tea#^hot]]', {path: 'notes/a.md'}))`,
  'eleventy.config.js': `import blocklink from 'eleventy-plugin-blocklink'
export default (eleventy) => {
  eleventy.addPlugin(blocklink)
  return {dir: {input: 'notes'}}
}`
}
const names =
  'blocklink remark-blocklink markdown-it-blocklink eleventy-plugin-blocklink @11ty/eleventy@3 markdown-it unified remark-parse remark-rehype rehype-stringify'

describe.each([
  ['npm', 'npm install --no-audit --no-fund'],
  ['pnpm', `npx --yes ${readJson(join(root, 'package.json')).packageManager} add`],
  ['Yarn', 'npx --yes yarn@1 add --ignore-engines --cache-folder .yarn-cache']
])('installed with %s', (manager, add) => {
  const project = new Project(join(server.folder, manager))
  const read = (path) => readFileSync(join(project.folder, path), 'utf8')

  beforeAll(async () => {
    writeFiles(project.folder, {...programs, 'package.json': '{"private": true, "type": "module"}'})
    await project.run(`${add} --registry ${url} ${names}`, {YARN_REGISTRY: url})
  })

  test.each(['remark', 'markdown-it'])('a %s program runs', async (name) => {
    expect(await project.run(`node ${name}.js`)).toContain('<a href="/tea/#%5Ehot">tea</a>')
  })

  test('an adapter builds its site', async () => {
    await project.run('npx --no eleventy')
    expect(read('_site/index.html')).toContain('<p>Hot</p>')
  })

  test('the command builds a site', async () => {
    await project.run('npx --no -- blocklink build notes --out site --strict --no-cache')
    expect(read('site/index.html')).toMatch(/<p>Hot<\/p>.*<li><a href="\/tea\/">tea<\/a><\/li>/s)
  })
})
