// When a file was created and last changed. A clone resets the times on disk, so they are the last resort.
import {execFileSync} from 'node:child_process'
import {statSync} from 'node:fs'
import {ensure} from '@blocklink/core/internal'
import type {Store} from '@blocklink/vault/internal'
import {DateTime} from 'luxon'
import {dateOf} from '../../features/dates.js'
import type {Context} from '../context.js'
import {untimed} from '../limits.js'
import {dateOptions, fromMillis} from './dates.js'

type Times = Record<'created' | 'updated', string>

interface History {
  times: Map<string, Times>
  isShallow: boolean
}

/** The history is read once for each process. */
const histories = new WeakMap<Store, History>()

export function fileTime(context: Context, path: string, kind: keyof Times): DateTime {
  const {catalog} = context
  const written = dateOf({frontMatter: catalog.frontMatter(path)}, kind)
  if (written) return DateTime.fromISO(written.time, dateOptions)

  catalog.external('process')
  catalog.dependOn('text', path)
  const source = catalog.store.diskSource
  const {times, isShallow} = untimed(() =>
    ensure(histories, catalog.store, () => readHistory(source?.fileOf('')))
  )
  const committed = times.get(path.normalize())?.[kind]
  if (committed) {
    context.readsShallowHistory ||= isShallow
    return DateTime.fromISO(committed, dateOptions)
  }
  const {birthtimeMs = 0, mtimeMs = 0} =
    (source && statSync(source.fileOf(path), {throwIfNoEntry: false})) ?? {}
  return fromMillis(
    Math.floor(kind === 'created' ? Math.min(birthtimeMs || mtimeMs, mtimeMs) : mtimeMs)
  )
}

function readHistory(root: string | undefined): History {
  const git = (...args: string[]): string =>
    execFileSync('git', args, {cwd: root, encoding: 'utf8', maxBuffer: 2 ** 30, stdio: 'pipe'})
  try {
    if (root === undefined) return {times: new Map(), isShallow: false}
    const log = git(
      ...'log --reverse --no-show-signature --no-ext-diff --relative --name-status -M -z'.split(
        ' '
      ),
      '--format=%x01%aI',
      '--',
      '.'
    )
    const isShallow = git('rev-parse', '--is-shallow-repository').trim() === 'true'
    return {times: timesIn(log), isShallow}
  } catch {
    // Git may not be installed, or the notes are in no repository.
    return {times: new Map(), isShallow: false}
  }
}

/** Each commit is a date, and then a status and a path for each file. A rename has two paths. */
function timesIn(log: string): Map<string, Times> {
  const times = new Map<string, Times>()
  for (const commit of log.normalize().split('\x01')) {
    const [date = '', ...fields] = commit.split('\0')
    for (let at = 0; at + 1 < fields.length; at += 2) {
      const [status, from] = [fields[at]?.trim() ?? '', fields[at + 1] as string]
      const path = status[0] === 'R' ? (fields[++at + 1] as string) : from
      const old = times.get(from)
      times.delete(from)
      if (status === 'D') continue
      // A file that was only moved has not changed.
      times.set(
        path,
        old && status === 'R100' ? old : {created: old?.created ?? date, updated: date}
      )
    }
  }
  return times
}
