// `build` of a vault in which every note has a query on its backlinks.
import {mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {bin, compare, interleave, spawned} from './measure.js'

const query =
  '```dataview\nTABLE WITHOUT ID file.inlinks AS Mentions\nWHERE file.name = this.file.name\n```\n'

/** The notes are short, so that their queries are a large part of the work. */
function writeNotes(root, count, ending) {
  mkdirSync(root)
  for (let index = 0; index < count; index++) {
    const links = [7, 31, 101].map((step) => `[[n${(index * step + 1) % count}]]`)
    writeFileSync(
      join(root, `n${index}.md`),
      `# Note ${index}\n\nSee ${links.join(' and ')}.\n\n${ending}`
    )
  }
}

export async function benchQueries({folder}) {
  const task = (name, count, ending) => {
    const [root, out, cache] = [name, `${name}-site`, `${name}-cache`].map((one) =>
      join(folder, one)
    )
    writeNotes(root, count, ending)
    return () => {
      for (const path of [out, cache]) rmSync(path, {recursive: true, force: true})
      return spawned([bin, 'build', root, '--out', out], {XDG_CACHE_HOME: cache})()
    }
  }
  const {without, small, large} = await interleave(
    {
      without: task('without', 2000, ''),
      small: task('small', 2000, query),
      large: task('large', 20_000, query)
    },
    {rounds: 3}
  )
  compare('2,000 notes with a query over the same without', small, without)
  compare('20,000 notes with a query over 2,000', large, small)
}
