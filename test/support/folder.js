import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, dirname, join, sep} from 'node:path'
import {windowsFault} from '@blocklink/vault/internal'
import {onTestFinished, TestRunner} from 'vitest'

/** Skips the running test, which needs something that this system lacks. */
function skipTest(reason) {
  TestRunner.getCurrentTest().context.skip(reason)
}

/** Write files, by path, into a folder. It skips the test if the system cannot have files of those names. */
export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    if (
      sep === '\\' &&
      (windowsFault(path.replace(/^(?:\.\.\/)+/, '')) || /[\\\p{Cc}]/u.test(path))
    )
      skipTest(`Windows cannot have "${path}"`)
    const file = join(root, path)
    mkdirSync(dirname(file), {recursive: true})
    if (existsSync(file) && !readdirSync(dirname(file)).includes(basename(file)))
      skipTest(`This disk takes "${path}" for another file`)
    writeFileSync(file, content)
  }
}

/** Makes a symbolic link, or skips the test. On Windows, that needs a privilege. */
export function symlink(target, path, type) {
  try {
    symlinkSync(target, path, type)
    readlinkSync(path)
  } catch (error) {
    if (sep === '/') throw error
    skipTest('This user cannot make symbolic links')
  }
}

/** A folder of files that lasts for one test. Its parent is the test's too. */
export function folderOf(files = {}) {
  const parent = realpathSync.native(mkdtempSync(join(tmpdir(), 'blocklink-')))
  onTestFinished(() => rmSync(parent, {recursive: true, force: true, maxRetries: 5}))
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
    paths
      .map((path) => path.replaceAll(sep, '/'))
      .sort()
      .map((path) => [path, readFileSync(join(folder, path), 'utf8')])
  )
}
