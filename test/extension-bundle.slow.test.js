import {spawn} from 'node:child_process'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {expect, onTestFinished, test} from 'vitest'
import {bundleEntry} from '../scripts/vsix.js'
import {folderOf} from './support/folder.js'

test("the extension's server has the libraries that it loads on demand", async () => {
  const root = folderOf({
    'math.md': '$\\nonesuch$',
    'foam.md': '```foam-query\nfilter: {jexl: "resource.titel"}\n```',
    'dataview.md': '```dataview\nLIST WHERE nofunction(1)\n```'
  })
  const out = join(root, '../extension')
  await bundleEntry('server', out)
  // The test runner's `NODE_PATH` would let the bundle find the workspace's packages.
  const env = {...process.env, NODE_PATH: ''}
  const server = spawn(process.execPath, [join(out, 'server.cjs'), '--stdio'], {env})
  onTestFinished(() => server.kill())
  let output = ''
  server.stdout.on('data', (data) => {
    output += data
  })
  function send(message) {
    const json = JSON.stringify({jsonrpc: '2.0', ...message})
    server.stdin.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`)
  }
  const received = () => expect.poll(() => output, {timeout: 30_000})

  const workspaceFolders = [{uri: pathToFileURL(root).href, name: 'notes'}]
  send({id: 1, method: 'initialize', params: {capabilities: {}, workspaceFolders}})
  await received().toContain('"id":1')
  send({method: 'initialized', params: {}})

  for (const word of ['nonesuch', 'titel', 'nofunction']) await received().toContain(word)
  expect(output).not.toContain('Cannot find module')
})
