// Real VS Code, which the npm package `code-server` serves to a browser.
import {existsSync, mkdirSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {freePort, Project} from '../hosts/support/project.js'

/** It stays installed here between runs. */
const home = join(tmpdir(), 'blocklink-hosts/code-server')
const project = new Project(home, {
  EXTENSIONS_GALLERY: '{}',
  npm_config_nodedir: dirname(dirname(process.execPath))
})

/** Its own install script would download what it can build. */
export async function install() {
  if (existsSync(join(home, 'installed'))) return
  mkdirSync(home, {recursive: true})
  writeFileSync(join(home, 'package.json'), '{"private": true}')
  const npmInstall = 'npm install --ignore-scripts --omit=dev --no-audit --no-fund'
  await project.run(`${npmInstall} code-server@4.100.3 && npm rebuild argon2`)
  await project.run(
    `cd node_modules/code-server/lib/vscode && ${npmInstall} && npm rebuild @vscode/spdlog native-watchdog`
  )
  writeFileSync(join(home, 'installed'), '')
}

/** Start it with some extensions, and with all its state in `folder`. Gives its `url` and `stop()`. */
export async function start(folder, extensions) {
  const command = `node node_modules/code-server/out/node/entry.js --config "${folder}/config.yaml" --user-data-dir "${folder}" --extensions-dir "${folder}/extensions"`
  for (const file of extensions) await project.run(`${command} --install-extension "${file}"`)
  const port = await freePort()
  const server = project.start(
    `${command} --auth none --bind-addr 127.0.0.1:${port} --disable-telemetry --disable-update-check --disable-workspace-trust`
  )
  for (let tries = 0; !server.output().includes('listening'); tries++) {
    if (tries === 300) {
      await server.stop()
      throw new Error(`code-server has not started:\n${server.output()}`)
    }
    await setTimeout(200)
  }
  return {url: `http://127.0.0.1:${port}/`, stop: server.stop}
}
