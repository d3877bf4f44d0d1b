// `npm run add-to`, into a project of each package manager.
import {once} from 'node:events'
import {createServer} from 'node:http'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {packages, root} from '../../scripts/workspace.js'
import {folderOf} from '../support/folder.js'
import {Project} from './support/project.js'

const checkout = new Project(root)
const asked = []
let registry

/** A registry that notes each name, and sends the client on to the real one. */
beforeAll(async () => {
  const real = (await checkout.run('npm config get registry')).trim().replace(/\/$/, '')
  registry = createServer(({url}, response) => {
    asked.push(decodeURIComponent(url))
    response.writeHead(302, {location: real + url}).end()
  })
  await once(registry.listen(0, '127.0.0.1'), 'listening')
})
afterAll(() => registry.close())

const program = `import MarkdownIt from 'markdown-it'
import blocklink from 'markdown-it-blocklink'
console.log(new MarkdownIt().use(blocklink, {root: '.'}).render('![[tea#^a]]'))`

test.each([
  ['npm', {}, 'node'],
  ['pnpm', {'pnpm-lock.yaml': "lockfileVersion: '9.0'"}, 'node'],
  ['Yarn 1', {'yarn.lock': ''}, 'node'],
  [
    'Yarn 4',
    {'yarn.lock': '', '.yarnrc.yml': 'enableGlobalCache: false'},
    'node -r ./.pnp.cjs --no-warnings --loader ./.pnp.loader.mjs'
  ]
])('%s installs the packages, and asks no registry for one of them', async (name, files, node) => {
  const folder = folderOf({
    ...files,
    'package.json': JSON.stringify({
      name: 'site',
      private: true,
      dependencies: {'markdown-it': '^14.1.0'}
    }),
    'tea.md': 'Boil it. ^a',
    'program.mjs': program
  })
  const url = `http://127.0.0.1:${registry.address().port}`
  const env = {
    CI: 'true',
    npm_config_registry: url,
    npm_config_audit: 'false',
    YARN_REGISTRY: name === 'Yarn 1' ? url : undefined,
    YARN_NPM_REGISTRY_SERVER: url,
    YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
    YARN_ENABLE_TELEMETRY: '0'
  }
  asked.length = 0
  await checkout.run(`node scripts/add-to.js "${folder}" markdown-it-blocklink`, env)
  expect(await new Project(folder).run(`${node} program.mjs`)).toContain('Boil it.')
  expect(asked).toContain('/picomatch')
  expect(
    asked.filter((path) => packages().some(({manifest}) => path.includes(manifest.name)))
  ).toEqual([])
})

test("Git does not ignore the tarballs, although the project's `.gitignore` does", async () => {
  const folder = folderOf({
    'package.json': '{"private": true}',
    '.gitignore': '*.tgz\nnode_modules\n'
  })
  const project = new Project(folder)
  await project.run('git init -q')
  await checkout.run(`node scripts/add-to.js "${folder}" @blocklink/core`)
  expect(await project.run('git status --short --untracked-files')).toMatch(/vendor.*core.*\.tgz/)
})
