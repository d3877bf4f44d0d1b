import {type Outline, withoutCode} from '@blocklink/note/internal'

const labels = new WeakMap<Outline, Set<string>>()

/** What a note has in single brackets, such as a task's `[x]`: a definition would make it a link. */
export function bracketedLabels(outline: Outline): Set<string> {
  let found = labels.get(outline)
  if (!found) {
    const matches = outline.texts.flatMap(({content}) => [
      ...withoutCode(content, outline).matchAll(/(?<!\[)\[([^[\]]+)\](?!\()/g)
    ])
    found = new Set(matches.map(([, label = '']) => outline.md.utils.normalizeReference(label)))
    labels.set(outline, found)
  }
  return found
}
