import type {Awaitable, Options} from '@blocklink/core'
import {all, chain, type Heading, HeadingIndex} from '@blocklink/core/internal'
import {
  hostDependentText,
  isHostDependent,
  type LinkTargets,
  type Note,
  type SourceHeading,
  type Syntax
} from '@blocklink/note/internal'
import {askHost, type HostParser, type HostTargets, headingsAsMarkdown} from './host.js'
import {haveSameLevels, Landing, type Places, twinOf} from './landing.js'

/** A note as the host reads it. */
export interface Reading {
  landing: Landing
  /** The note to cut excerpts from, in the syntax under which its outline agrees with the host. */
  note: Note
}

/** The ways in which a host's blocks commonly differ from the outline's. */
const syntaxes: Syntax[] = [
  {},
  {containers: false},
  {mathFences: false},
  {containers: false, mathFences: false}
]

/**
 * Read a note as a host does. Its outline says it all, unless the note holds something that hosts
 * read in different ways. `isSameFormat`: the note and the page are both MDX, or neither is.
 */
export function readAsHost(
  note: Note,
  options: Options,
  host: HostParser | undefined,
  isSameFormat: boolean
): Awaitable<Reading> {
  const text = host?.read && isSameFormat ? textToAsk(note, host) : undefined
  // The blank line keeps a leading `---` from being front matter.
  const asked = host && text !== undefined ? askHost(host, `\n${text}`, note.path) : undefined

  return chain(asked, (found): Awaitable<Reading> => {
    if (found) return fromHost(note, options, found)
    return chain(headingsOf(note, host), (headings) => ({
      note,
      landing: new Landing(options, new OutlinePlaces(note, headings))
    }))
  })
}

function textToAsk(note: Note, host: HostParser): string | undefined {
  return host.mayDiffer?.(note) ? note.body : hostDependentText(note)
}

/** A class, since a large vault keeps one for each note and closures take more memory. */
class OutlinePlaces implements Places {
  readonly #note: Note
  readonly #headings: Heading[]

  /** `headings` are the outline's, or those with the texts and ids that the host gives them. */
  constructor(note: Note, headings: Heading[]) {
    this.#note = note
    this.#headings = headings
  }

  get blocks(): ReadonlySet<string> {
    return this.outline().renderedIds
  }

  headings(): HeadingIndex {
    const targets = this.outline()
    return this.#headings === targets.headings
      ? targets.headingIndex
      : new HeadingIndex(this.#headings)
  }

  htmlIds(): Iterable<string> {
    return this.#note.rawHtml?.ids ?? []
  }

  outline(): LinkTargets {
    return this.#note.targets
  }
}

function fromHost(written: Note, options: Options, found: HostTargets): Reading {
  const note = inHostSyntax(written, options, found)
  const landing = new Landing(options, {
    blocks: new Set(found.blocks),
    headings: () => new HeadingIndex(found.headings),
    html: () => found.html,
    htmlIds: () => found.elementIds ?? [],
    outline: () => note.targets
  })
  return {note, landing}
}

/** A note in the first syntax under which its outline has the blocks and headings that a host found. */
export function inHostSyntax(
  note: Note,
  {dialect}: Options,
  found: {blocks: Iterable<string>; headings: readonly Heading[]}
): Note {
  const blocks = [...found.blocks]
  const agrees = ({targets: {renderedIds, headings}}: Note): boolean =>
    renderedIds.size === blocks.length &&
    blocks.every((id) => renderedIds.has(id)) &&
    haveSameLevels(headings, found.headings)
  if (agrees(note)) return note

  for (const syntax of syntaxes) {
    const other = note.revised(note.text, {...note.dialect, ...dialect, ...syntax})
    if (other.parser !== note.parser && agrees(other)) return other
  }
  return note
}

/** The position, among the outline's headings, of the one that the host finds for a fragment. */
export function headingIn(
  {landing, note: {targets}}: Reading,
  fragment: string
): number | undefined {
  if (!haveSameLevels(landing.headings, targets.headings))
    return targets.headingIndex.find(fragment)
  const at = landing.findHeading(fragment)
  if (at === undefined || landing.headings[at]?.text === targets.headings[at]?.text) return at
  // The host may have moved a footnote, and its headings with it.
  return twinOf(landing.headings, at, targets.headings) ?? at
}

/** The outline's headings, with the texts and ids that the host gives them. */
function headingsOf({path, targets}: Note, host: HostParser | undefined): Awaitable<Heading[]> {
  const {headings} = targets
  if (!host?.read || headings.length === 0) return headings
  if (!host.slugsHeadings && !headings.some(isHostDependent)) return headings

  const read = (some: SourceHeading[]): Awaitable<Heading[] | undefined> =>
    chain(askHost(host, headingsAsMarkdown(some), path), (found) =>
      found?.headings.length === some.length
        ? some.map((heading, at) => {
            const {text, id} = found.headings[at] as Heading
            return {...heading, text, id}
          })
        : undefined
    )
  // One heading that is not valid MDX must not keep the others from being read.
  const oneByOne = (): Awaitable<Heading[]> =>
    all(headings.map((heading) => chain(read([heading]), (found) => found?.[0] ?? heading)))
  return chain(read(headings), (found) => found ?? oneByOne())
}
