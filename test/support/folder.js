import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {onTestFinished} from 'vitest'

/** Write files, by path, into a folder. */
export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), {recursive: true})
    writeFileSync(join(root, path), content)
  }
}

/** A folder of files that lasts for one test. Its parent is the test's too. */
export function folderOf(files = {}) {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), 'blocklink-')))
  onTestFinished(() => rmSync(parent, {recursive: true, force: true}))
  const root = join(parent, 'notes')
  mkdirSync(root)
  writeFiles(root, files)
  return root
}

/** Every file under a folder, as text by path. */
export function readFolder(folder) {
  const paths = readdirSync(folder, {recursive: true}).filter((path) =>
    statSync(join(folder, path)).isFile()
  )
  return Object.fromEntries(
    paths.sort().map((path) => [path, readFileSync(join(folder, path), 'utf8')])
  )
}
