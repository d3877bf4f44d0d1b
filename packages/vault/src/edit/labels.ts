import {ensure, type Range} from '@blocklink/core/internal'
import {type Note, type Outline, withoutCode} from '@blocklink/note/internal'
import type {Mention} from './mentions/mention.js'
import {bodyShift} from './planner.js'

const labels = new WeakMap<Outline, Set<string>>()

/** What a note has in single brackets, such as a task's `[x]`: a definition would make it a link. */
export function bracketedLabels(outline: Outline): Set<string> {
  return ensure(labels, outline, () => {
    const matches = outline.texts.flatMap(({content}) => [
      ...withoutCode(content, outline).matchAll(/(?<!\[)\[([^[\]]+)\](?!\()/g)
    ])
    return new Set(matches.map(([, label = '']) => outline.md.utils.normalizeReference(label)))
  })
}

/** What a wikilink's text and the label of the definition that serves it have in common. */
export function labelKey({parser}: Note, label: string): string {
  return parser.utils.normalizeReference(label.replaceAll('\\|', '|'))
}

/** Where the label of a definition stands in its note's text. */
export function labelRange(note: Note, {definition = 1, range}: Mention): Range {
  const lineStart = note.outline.offsets.lineStart(definition) + bodyShift(note)
  return {
    start: note.text.indexOf('[', lineStart) + 1,
    end: note.text.lastIndexOf(']:', range.start)
  }
}
