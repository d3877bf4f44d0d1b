// Finds privacy settings that do not do what their author most likely meant.
import type {Diagnostic} from '@blocklink/core'
import {isNotePath, Offsets} from '@blocklink/core/internal'
import {isSet, isSkipped} from '@blocklink/linker/internal'
import {configName} from '../settings/settings.js'
import type {Store} from '../store.js'
import {compilePattern, type PathTest} from './patterns.js'
import {excludeTest, optInKey, type PrivacyFile} from './rule.js'

type Problem = Pick<Diagnostic, 'code' | 'message' | 'suggestion'>

/** Returns the problems of a vault's privacy settings, whether those come from options or from files. */
export function privacyProblems(store: Store): Diagnostic[] {
  const {options, diskSource} = store
  const own = options.privacyFiles?.find(({path}) => path === configName)
  const paths = pathsOf([store])
  const unmatched = (file: PrivacyFile | undefined): Diagnostic[] =>
    [(file ?? options).exclude ?? []].flat().flatMap((pattern) => {
      const problem = checkPattern(pattern, paths, (one) => excludeTest(file ? {} : options, one))
      return problem ? located(problem, file, JSON.stringify(pattern)) : []
    })

  const broken = [...(options.privacyFiles ? (diskSource?.privacyFiles.values() ?? []) : [])]
    .filter(({error}) => error)
    .map((file) => {
      const message = `${file.error}. Until that is fixed, all files in its folder are private`
      return located({code: 'unreadable-file', message}, file, '')
    })
  const optIn = checkOptIn(store)
  return [
    ...unmatched(undefined),
    ...(own ? unmatched(own) : []),
    ...broken,
    ...misnamedSettings(store),
    ...(optIn ? [located(optIn, options.optIn ? undefined : own, '"optIn"')] : [])
  ]
}

/** Returns those problems as lines for a host's log. The vaults share their options, and read no settings file. */
export function privacyWarnings(stores: Store[]): string[] {
  const {exclude = [], optIn} = stores[0]?.options ?? {}
  const paths = exclude.length > 0 ? pathsOf(stores) : []
  const problems = [exclude].flat().map((pattern) => checkPattern(pattern, paths, compilePattern))
  if (optIn && !stores.some(publishesAny)) problems.push(stores.map(checkOptIn).find(Boolean))
  return problems.flatMap((problem) => (problem ? `${problem.message}. ${problem.suggestion}` : []))
}

/** If there is no settings file, reports the files whose names are nearly right. */
function misnamedSettings(store: Store): Diagnostic[] {
  const hidden = store.diskSource?.hidden
  if (!hidden || !store.options.privacyFiles || store.has(configName)) return []
  const paths = [
    ...[...store.paths()].filter(
      (path) => /^blocklink[._-]?(?:config\b.*|json)$/i.test(path) && !isNotePath(path)
    ),
    ...[`.${configName}`, `.obsidian/${configName}`].filter((path) => hidden.exists(path))
  ]
  return paths.map((path) => ({
    path,
    line: 1,
    column: 1,
    code: 'misnamed-settings',
    message: 'This file is not read, so its settings keep nothing private',
    suggestion: `Settings belong in ${configName}, in the folder of notes`
  }))
}

/** Locates a problem at a piece of a settings file's text. The problem of an option is located at the root. */
function located(problem: Problem, file: PrivacyFile | undefined, written: string): Diagnostic {
  const text = file?.text ?? ''
  const point = new Offsets(text).pointOf(Math.max(text.indexOf(written), 0))
  return {path: file?.path ?? '.', ...point, ...problem}
}

/** Returns every path that a pattern may be meant for: files, empty folders, and the output folder. */
function pathsOf(stores: Store[]): string[] {
  return stores.flatMap((store) => [
    ...store.paths(),
    ...(store.diskSource?.folders() ?? []),
    ...(store.options.ignore ? [store.options.ignore] : [])
  ])
}

function checkPattern(
  pattern: string,
  paths: string[],
  compile: (pattern: string) => PathTest
): Problem | undefined {
  const name = pattern.replace(/^!?(?:\.?\/)?/, '')
  const matchesAny = (one: string): boolean => paths.some(compile(one))
  // A dot folder is never published, so a pattern for one is not a mistake.
  const isHidden = isSkipped(name.replace(/^(?:\.\.\/)+/, ''))
  if (!name || isHidden || ['', '\\!'].some((lead) => matchesAny(pattern.replace(/^!/, lead))))
    return undefined

  const segments = name.split('/')
  const tails = segments.slice(1).map((_, index) => segments.slice(index + 1).join('/'))
  const meant = [`**/${name}`, `${name}.md`, ...tails].find(
    (one) => /[^*/]/.test(one) && matchesAny(one)
  )
  return {
    code: 'unmatched-exclude',
    message: `The exclude pattern "${pattern}" matches no file, so it keeps nothing private`,
    suggestion: meant
      ? `Did you mean "${pattern.startsWith('!') ? '!' : ''}${meant}"?`
      : 'Patterns start at the folder of notes, and must be changed when a folder is renamed'
  }
}

function publishesAny(store: Store): boolean {
  for (const path of store.paths()) if (isNotePath(path) && !store.isPrivate(path)) return true
  return false
}

/** If opt-in leaves out every note, suggests the key that the notes do use. */
function checkOptIn(store: Store): Problem | undefined {
  const {options} = store
  const optIn = options.optIn ?? options.privacyFiles?.find((file) => file.optIn)?.optIn
  if (!optIn || publishesAny(store)) return undefined
  const key = optInKey(optIn)
  const notes = [...store.paths()].flatMap((path) => store.top(path) ?? [])
  if (notes.length === 0 || notes.some(({frontMatter}) => isSet(frontMatter, key, true)))
    return undefined

  const counts = new Map<string, number>()
  for (const {frontMatter} of notes) {
    for (const other of Object.keys(frontMatter)) {
      if (/publi|share/i.test(other) && isSet(frontMatter, other, true))
        counts.set(other, (counts.get(other) ?? 0) + 1)
    }
  }
  const [meant] = [...counts].sort(([, left], [, right]) => right - left)[0] ?? []
  return {
    code: 'nothing-opted-in',
    message: `No note has "${key}: true", so opt-in leaves out every note`,
    suggestion: meant
      ? `Some have "${meant}: true". To publish those, set optIn to "${meant}", or pass --opt-in=${meant}`
      : 'If your notes use another key, set optIn to its name, or pass --opt-in=<key>'
  }
}
