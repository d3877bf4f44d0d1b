// `node side.js <side> <notes> <checkout>` runs one side in a process of its own. It renders the vault
// once or, if it was forked, each time that its parent asks, and answers with the time that took.
import {readdirSync, readFileSync} from 'node:fs'
import {join, sep} from 'node:path'
import {timed} from './measure.js'
import {sides} from './sides.js'

const [name, root, checkout] = process.argv.slice(2)
const notes = readdirSync(root, {recursive: true})
  .map((path) => path.replaceAll(sep, '/'))
  .filter((path) => path.endsWith('.md') && !/(?:^|\/)\./.test(path))
  .sort()
  .map((path) => ({path, file: join(root, path), value: readFileSync(join(root, path), 'utf8')}))
const render = timed(await sides[name]({checkout, root, notes}))

if (process.send) process.on('message', async () => process.send(await render()))
else await render()
