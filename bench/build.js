// `build` from nothing, again, and after a change to one note; and pages that grow without bound.
import {appendFileSync, cpSync, mkdirSync, readdirSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {bin, compare, interleave, spawned} from './measure.js'

/** A task that does something, and then runs `build`. */
const buildAfter =
  (prepare, command, ...args) =>
  () => {
    prepare()
    return spawned([command, 'build', ...args])()
  }

const clear =
  (...folders) =>
  () => {
    for (const folder of [...folders, process.env.XDG_CACHE_HOME])
      rmSync(folder, {recursive: true, force: true})
  }

/** `other` is another checkout of Blocklink, which is set up. */
export async function benchBuild(notes, {folder, other}) {
  const [root, out] = [join(folder, 'copy'), join(folder, 'site')]
  cpSync(notes, root, {recursive: true})
  const paths = readdirSync(root, {recursive: true})
    .filter((path) => path.endsWith('.md'))
    .sort()
  let round = 0
  const edit = () =>
    appendFileSync(
      join(root, paths[(++round * 997) % paths.length]),
      `\nOne more line, number ${round}.\n`
    )
  const add = () =>
    writeFileSync(join(root, `added-${round}.md`), `One more note, about [[${paths[round]}]].\n`)
  const task = (prepare, command = bin) => buildAfter(prepare, command, root, '--out', out)

  const times = await interleave(
    {
      ...(other && {other: task(clear(out), join(other, 'packages/cli/bin.js'))}),
      first: task(clear(out)),
      'nothing changed': task(() => {}),
      'one note edited': task(edit),
      'one note added': task(add)
    },
    {rounds: 3}
  )
  if (other) compare("the first build over the other checkout's", times.first, times.other)
  for (const name of ['nothing changed', 'one note edited', 'one note added'])
    compare(`build with ${name} over the first`, times[name], times.first)
}

/** Twelve notes that each embed the next ten times. */
export async function benchEmbeds(notes, {folder}) {
  const [root, out] = [join(folder, 'nested'), join(folder, 'site')]
  mkdirSync(root)
  for (let index = 0; index < 12; index++) {
    const embeds = index < 11 ? `![[n${index + 1}]]\n\n`.repeat(10) : ''
    writeFileSync(
      join(root, `n${index}.md`),
      `# Note ${index}\n\n${embeds}The text of note ${index}.\n`
    )
  }
  for (const target of ['html', 'markdown', 'starlight', 'hugo']) {
    const task = (vault) => buildAfter(clear(out), bin, vault, '--out', out, '--target', target)
    const {nested, usual} = await interleave({nested: task(root), usual: task(notes)}, {rounds: 3})
    compare(`twelve nested notes over the vault, ${target}`, nested, usual)
  }
}
