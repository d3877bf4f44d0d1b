import type {Awaitable} from '@blocklink/core'
import {type Heading, isPromise, mayHoldMarker} from '@blocklink/core/internal'
import type {Note, SourceHeading} from '@blocklink/note/internal'
import type {Doubt, Landing} from './landing.js'

/** What links can land on in some Markdown, as a host renders it. */
export interface HostTargets {
  /** The ids of its blocks, lower-cased and without the `^`. */
  blocks: string[]
  /** In order, each with the id that the host gives it, where that is known. */
  headings: Heading[]
  /** Its pieces of raw HTML, in order. */
  html: string[]
  /** The ids in HTML that is parsed already. */
  elementIds?: string[] | undefined
}

/** The parser that renders a site's pages. It is asked about the notes that the outline may misread. */
export interface HostParser {
  /** Absent if the engine cannot reach the parser. It may throw: not all Markdown is valid MDX. */
  read: ((markdown: string, path: string) => Awaitable<HostTargets>) | undefined
  /** The host has its own way to make a slug, so it is asked about every note's headings. */
  slugsHeadings?: boolean | undefined
  /** Whether this host must be asked about a whole note, even one that other hosts read as the outline does. */
  mayDiffer?: ((note: Note) => boolean) | undefined
  /** The engine's own doubt about a link, if it has no `read`. */
  doubt?(note: Note, landing: Landing, fragment: string): Doubt | undefined
  /** Whether it reads MDX. Absent if the engine never does. */
  isMdx?(): boolean
  /** Tells its settings apart, if one plugin may meet several. */
  settings?: string | undefined
}

/** What a host finds in some Markdown; nothing if it cannot parse that. */
export function askHost(
  {read}: HostParser,
  markdown: string,
  path: string
): Awaitable<HostTargets | undefined> {
  try {
    const targets = read?.(markdown, path)
    return isPromise(targets) ? targets.then(undefined, () => undefined) : targets
  } catch {
    return undefined
  }
}

/** Headings as Markdown of their own, in which a host finds the same texts. */
export function headingsAsMarkdown(
  headings: Array<Pick<SourceHeading, 'depth' | 'source' | 'written'>>
): string {
  const lines = headings.map(({depth, source, written = source}) => {
    // A line break adds nothing to a slug. A marker keeps a final `#` or `^a` a part of the text.
    const text = source
      .split('\n')
      .map((line, at, {length}) => (at < length - 1 ? line.replace(/\\$/, '') : line).trim())
      .join('')
    // In HTML, `\^a` has lost its backslash and is a marker, unless the heading has one after it.
    const rest = written === source ? text.replaceAll('\\^', '') : text
    const needsMarker = text.endsWith('#') || mayHoldMarker(rest)
    return `${'#'.repeat(depth)} ${text}${needsMarker ? ' ^x' : ''}`
  })
  return lines.join('\n\n')
}
