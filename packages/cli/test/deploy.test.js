import {join} from 'node:path'
import {expect, test} from 'vitest'
import {folderOf, readFolder} from '../../../test/support/folder.js'
import {blocklink} from './in-process.js'

const manifest = (source) => JSON.stringify({devDependencies: {blocklink: source}})

/** Run `init --deploy` in a repository whose notes are in `notes/`. */
async function init(files, ...args) {
  const root = folderOf({
    'a.md': '',
    '../.git/HEAD': '',
    '../package.json': manifest('file:vendor/b.tgz'),
    ...files
  })
  const before = readFolder(join(root, '..'))
  const result = await blocklink(root, 'init', 'notes', '--deploy', ...args)
  const written = Object.entries(readFolder(join(root, '..'))).filter(
    ([path, text]) => before[path] !== text
  )
  return {...result, written: Object.fromEntries(written)}
}

test.each([
  [{}, 'npm install\n', 'npx --no blocklink build notes --out _site --target html'],
  [{'../package-lock.json': ''}, 'npm ci', 'npx --no blocklink'],
  [{'../pnpm-lock.yaml': ''}, 'pnpm install --frozen-lockfile', 'pnpm exec blocklink'],
  [{'../yarn.lock': ''}, 'yarn install', 'yarn blocklink'],
  [{'package.json': manifest('file:b.tgz')}, 'working-directory: "notes"', 'build . --out _site'],
  [
    {'blocklink.config.json': '{"target": "starlight", "out": "../web"}'},
    'npm run build --prefix web',
    'path: "web/dist"'
  ],
  [{'blocklink.config.json': '{"out": "../../away"}'}, '--out _site', 'path: "_site"']
])('with %j, the workflow has %j and %j', async (files, ...parts) => {
  const {written, stderr} = await init(files, 'github')
  expect(Object.keys(written)).toEqual(['.github/workflows/blocklink.yml'])
  for (const part of parts) expect(Object.values(written)[0]).toContain(part)
  expect(stderr).not.toContain('cannot build')
})

test.each([
  ['{}', 'lists Blocklink'],
  [manifest('git+file:///home/b'), 'only this machine has'],
  [manifest('file:../elsewhere'), 'only this machine has']
])('it warns of the package.json %s', async (text, warning) => {
  const {written, stderr, status} = await init({'../package.json': text}, 'netlify')
  expect([status, Object.keys(written)]).toEqual([0, ['netlify.toml']])
  expect(stderr).toContain(warning)
})

test.each([
  [{'../vercel.json': '{}'}, ['vercel'], 2, '"vercel.json" is there already'],
  [{'../vercel.json': '{}'}, ['vercel', '--dry-run'], 0, '+  "framework": null'],
  [{}, ['vercel', '--target', 'hugo'], 2, 'choose html or starlight'],
  [{'../package.json': '{'}, ['gitlab'], 2, 'package.json'],
  [{}, ['heroku'], 2, 'cloudflare']
])('with %j, %j writes nothing', async (files, args, code, message) => {
  const {written, status, stdout, stderr} = await init(files, ...args)
  expect([status, written]).toEqual([code, {}])
  expect(stdout + stderr).toContain(message)
})
