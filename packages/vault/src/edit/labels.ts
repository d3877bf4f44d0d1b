import {ensure, type Range} from '@blocklink/core/internal'
import {type Note, type Outline, withoutCode} from '@blocklink/note/internal'
import type {Mention} from './mentions/mention.js'
import {bodyShift} from './planner.js'

const labels = new WeakMap<Outline, Set<string>>()

/**
 * Returns the labels that a note has in single brackets, such as a task's `[x]`. A definition would turn those into
 * links.
 */
export function bracketedLabels(outline: Outline): Set<string> {
  return ensure(labels, outline, () => {
    const matches = outline.texts.flatMap(({content}) => [
      ...withoutCode(content, outline).matchAll(/(?<!\[)\[([^[\]]+)\](?!\()/g)
    ])
    return new Set(matches.map(([, label = '']) => outline.md.utils.normalizeReference(label)))
  })
}

/** Returns a key that is equal for a wikilink's text and for the label of its definition. */
export function labelKey({parser}: Note, label: string): string {
  return parser.utils.normalizeReference(label.replaceAll('\\|', '|'))
}

/** Returns the range of a definition's label in its note's text. */
export function labelRange(note: Note, {definition = 1, range}: Mention): Range {
  const lineStart = note.outline.offsets.lineStart(definition) + bodyShift(note)
  return {
    start: note.text.indexOf('[', lineStart) + 1,
    end: note.text.lastIndexOf(']:', range.start)
  }
}
