// Decides whether a file is published, and names the rule that keeps it private.
import type {VaultOptions} from '@blocklink/core'
import {ensure, fold, joinPath, withoutNoteExtension} from '@blocklink/core/internal'
import {conventionsOf, isSet, isSkipped, privateFlagOf} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import {compileList, compilePattern, type PathTest} from './patterns.js'

/** Why a file is not published. */
export type Reason = 'private' | 'excluded' | 'template' | 'drawing'

export interface Verdict {
  reason: Reason
  /** A description of the rule that decided it. */
  rule: string
  /**
   * The path of the settings file that has the rule. For another vault's template, it is the path that that vault's
   * settings file would have.
   */
  file?: string | undefined
}

/** The privacy settings of one `blocklink.config.json`. Its patterns start at its own folder. */
export interface PrivacyFile extends Pick<VaultOptions, 'optIn' | 'include' | 'exclude'> {
  /** The file's path from the vault's root. It starts with `../` if the file lies outside. */
  path: string
  /** The file's folder and the vault's root, as absolute paths with `/`. */
  folder: string
  root: string
  text: string
  /** If these are another vault's settings, its templates, relative to `folder`. */
  templates?: readonly string[]
  /** Why the file cannot be read. Everything in its folder is then private. */
  error?: string
}

export interface PrivacyOptions extends VaultOptions {
  /** The folders and notes that are templates. */
  templates?: readonly string[] | undefined
  /** The settings files in the root and above it. If this is absent, no settings file applies. */
  privacyFiles?: readonly PrivacyFile[] | undefined
  /** Returns what a pattern of `exclude` means if a shell has completed it from the working folder. */
  shellPatternOf?: ((pattern: string) => string | undefined) | undefined
}

/** The facts about privacy that only a vault on disk has. */
export interface PrivacySource {
  /** The settings files below the root, and those above the targets of its symbolic links. */
  readonly privacyFiles: ReadonlyMap<string, PrivacyFile>
  /** Returns the real path of a file that is reached through a symbolic link, relative to the root. */
  linkTargetOf(path: string): string | undefined
}

/** Returns why a file is not published, or undefined if it is. An attachment has no `note`. */
export type PrivacyRule = (path: string, note?: Note) => Verdict | undefined

/** The compiled privacy rules of the options or of one settings file. */
interface Scope {
  file: string | undefined
  /** Returns a path relative to the scope's folder, or undefined if it is outside the scope. */
  locate(path: string): string | undefined
  optIn: VaultOptions['optIn']
  include: ReturnType<typeof compileList>
  exclude: ReturnType<typeof compileList>
  templates: string[]
}

/** A file is published only if the options and every settings file around it allow that. */
export function privacyRule(
  options: PrivacyOptions,
  sourceOf: () => PrivacySource | undefined
): PrivacyRule {
  const fixed: Scope[] = [
    {
      file: undefined,
      locate: (path) => (path.startsWith('../') ? undefined : path),
      optIn: options.optIn,
      include: compileList(options.include),
      exclude: compileList(options.exclude, (pattern) => excludeTest(options, pattern)),
      templates: templatePrefixes(options.templates)
    },
    ...(options.privacyFiles ?? []).map((file) => scopeOf(file, options))
  ]
  const compiled = new WeakMap<PrivacyFile, Scope>()
  function currentScopes(source: PrivacySource | undefined): Scope[] {
    if (!options.privacyFiles || !source?.privacyFiles.size) return fixed
    const found = Array.from(source.privacyFiles.values(), (file) => {
      return ensure(compiled, file, () => scopeOf(file, options))
    })
    return [...fixed, ...found]
  }

  return (path, note) => {
    const source = sourceOf()
    const scopes = currentScopes(source)
    const own = byPath(scopes, path, note !== undefined)
    if (own) return own
    const target = source?.linkTargetOf(path)
    const linked = target === undefined ? undefined : byPath(scopes, target, note !== undefined)
    if (linked) return {...linked, rule: `it is a link to "${target}", and ${linked.rule}`}
    if (!note) return undefined

    if (note.hidden) return {reason: 'private', rule: whyHidden(note)}
    // A drawing needs no opt-in of its own. As with any picture, the notes that show it must opt in.
    if (note.isDrawing) return {reason: 'drawing', rule: 'it is a drawing'}
    const {frontMatter} = note
    for (const {file, locate, include, optIn} of scopes) {
      if (!include && !optIn) continue
      // A link in an included folder is a way to publish a note that lies elsewhere.
      const located = locate(path) ?? (target && locate(target))
      if (!located) continue
      if (include && !include(located))
        return {reason: 'excluded', rule: 'include does not match it', file}
      if (optIn && !isSet(frontMatter, optInKey(optIn), true))
        return {reason: 'excluded', rule: `opt-in needs "${optInKey(optIn)}: true"`, file}
    }
    return options.isPrivate?.(path, {frontMatter})
      ? {reason: 'private', rule: 'isPrivate returns true'}
      : undefined
  }
}

/** Returns the rule that keeps a file private because of its path, if there is one. */
function byPath(scopes: Scope[], path: string, isNote: boolean): Verdict | undefined {
  for (const {file, locate, exclude, templates} of scopes) {
    const located = (exclude || templates.length > 0) && locate(path)
    if (!located) continue
    const pattern = exclude?.(located)
    if (pattern) return {reason: 'excluded', rule: `exclude has "${pattern}"`, file}
    const name = `${fold(withoutNoteExtension(located))}/`
    if (isNote && templates.some((one) => name.startsWith(one)))
      return {reason: 'template', rule: 'it is a template', file}
  }
  return undefined
}

function templatePrefixes(templates: readonly string[] = []): string[] {
  // A hidden folder, such as Foam's default template folder, contains no file of the vault.
  return templates.filter((path) => !isSkipped(path)).map((path) => `${fold(path)}/`)
}

/** Returns the front matter key that a note must set to `true`. */
export function optInKey(optIn: string | true): string {
  return typeof optIn === 'string' ? optIn : 'publish'
}

/** Compiles a pattern of the option `exclude`, including the meaning that it has if a shell completed it. */
export function excludeTest({shellPatternOf}: PrivacyOptions, pattern: string): PathTest {
  const tests = [pattern, shellPatternOf?.(pattern) ?? []].flat().map(compilePattern)
  return (path) => tests.some((matches) => matches(path))
}

/** The options `optIn` and `include` replace a file's, but nothing replaces its `exclude`. */
function scopeOf(file: PrivacyFile, options: PrivacyOptions): Scope {
  const [root, folder] = [file.root, file.folder].map((path) => path.replace(/\/?$/, '/')) as [
    string,
    string
  ]
  return {
    file: file.path,
    locate(path) {
      const absolute = path.startsWith('../') ? joinPath(file.root, path) : root + path
      return absolute?.startsWith(folder) ? absolute.slice(folder.length) : undefined
    },
    optIn: options.optIn === undefined && file.optIn,
    include: compileList(options.include ? undefined : file.include),
    exclude: compileList(file.error ? ['**'] : file.exclude),
    // The options have no templates only with `skipTemplates: false`, which applies to other vaults too.
    templates: templatePrefixes(options.templates?.length ? file.templates : [])
  }
}

function whyHidden({frontMatter, dialect, head}: Note): string {
  const flag = privateFlagOf(frontMatter, conventionsOf(dialect).dgPublish)
  if (flag) return `its front matter has "${flag}"`
  return head.problem ? `its front matter is unclear: ${head.problem.cause}` : 'it cannot be read'
}
