// An edit under `serve`, from the write until the server gives the new page.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {createInterface} from 'node:readline'
import {setTimeout as sleep} from 'node:timers/promises'
import {noteOf, pathOf} from './generate.js'
import {bin, compare, interleave, timed} from './measure.js'

async function urlOf(server) {
  for await (const line of createInterface(server.stdout)) {
    const url = /http:\S+/.exec(line)?.[0]
    if (url) return url
  }
  throw new Error('The server has stopped')
}

async function measure(root, count) {
  const server = spawn(process.execPath, [bin, 'serve', root, '--port', '0'], {
    stdio: ['ignore', 'pipe', 'ignore']
  })
  const closed = once(server, 'exit')
  const edited = []
  try {
    const url = await urlOf(server)
    const edit = timed(async () => {
      const index = ((edited.length + 1) * 997) % count
      const word = `edition${edited.push(index)}`
      // All its words and links are new.
      writeFileSync(join(root, pathOf(index)), `${noteOf(index, count, 1)}\n${word}\n`)
      const page = url + pathOf(index).replace('.md', '/')
      while (!(await (await fetch(page)).text()).includes(word)) await sleep(2)
    })
    return (await interleave({edit}, {warmUp: 2, rounds: 15})).edit
  } finally {
    server.kill()
    await closed
    for (const index of edited) writeFileSync(join(root, pathOf(index)), noteOf(index, count))
  }
}

export async function benchServe({generated}) {
  const small = await measure(generated(5000), 5000)
  const large = await measure(generated(50_000), 50_000)
  compare('an edit under serve, 50,000 notes over 5,000', large, small)
}
