import type {Diagnostic} from '@blocklink/core'
import {frontMatterTags, type Note, tagRanges} from '@blocklink/note/internal'
import {checkFormulas} from '@blocklink/obsidian/internal'
import {maxTagDepth} from './features/tag-routes.js'

/** Returns the problems of a published note that do not depend on any other file. */
export function checkNote(note: Note): Diagnostic[] {
  return [...checkFormulas(note), ...checkNesting(note), ...checkTagDepth(note)]
}

function checkNesting(note: Note): Diagnostic[] {
  const line = note.borrow().env.tooDeepLine
  if (typeof line !== 'number') return []
  return [
    {
      path: note.path,
      ...note.origin({line, column: 1}),
      code: 'limit',
      message:
        'Lists can be nested 48 levels deep, and quotes 97. Deeper lines are shown as plain text'
    }
  ]
}

/** Matches any text with a tag that is too deep, so that few notes are searched for tags. */
const deepTag = new RegExp(`#[^\\s#/]+(?:/+[^\\s#/]+){${maxTagDepth}}`)

function checkTagDepth(note: Note): Diagnostic[] {
  const isTooDeep = (tag: string): boolean => tag.split('/').filter(Boolean).length > maxTagDepth
  const inText = deepTag.test(note.text) ? tagRanges(note.borrow()) : []
  const points = [
    ...(frontMatterTags(note).some(isTooDeep) ? [{line: 1, column: 1}] : []),
    ...inText
      .filter(({name}) => isTooDeep(name))
      .map(({start}) => note.origin(note.borrow().offsets.pointOf(start)))
  ]
  return points.map((point) => ({
    path: note.path,
    ...point,
    code: 'limit',
    message: `A tag has more than ${maxTagDepth} levels, so it shares the page of its first ${maxTagDepth}`
  }))
}
