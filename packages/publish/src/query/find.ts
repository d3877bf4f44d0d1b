// Finds the queries in a note. The engine that runs them is loaded only if there are any.
import type {Range} from '@blocklink/core/internal'
import type {Text, TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {
  inlineRanges,
  type LinkSpan,
  linkSpans,
  mayHoldFence,
  type Note,
  type Outline,
  offsetsIn,
  withoutCode
} from '@blocklink/note/internal'
import {isBase, linkOf, type Store} from '@blocklink/vault/internal'
import {type BracketedField, bracketedFields} from './dataview/field-syntax.js'

/** Which languages are shown. One that is off stays as it is written. */
export interface Views {
  /** Run `foam-query` blocks. Default: `true`. */
  foamQuery?: boolean | undefined
  /** Run Dataview's queries, and show its inline fields. Default: `true`. */
  dataview?: boolean | undefined
  /** Show bases. Default: `true`. */
  bases?: boolean | undefined
  /** Draw canvases. Default: `true`. */
  canvas?: boolean | undefined
}

/** Something that a page shows in another form. Its range is in the outline's Markdown. */
export type FoundQuery =
  | {kind: (typeof fences)[number][0]; block: TokenBlock}
  | ({kind: 'embed'; block: TokenBlock; file: string; view: string | undefined} & Range)
  | ({kind: 'inline' | 'script'; source: string; isCertain: boolean} & Range)
  | {kind: 'field'; field: BracketedField}

const fences = [
  ['foam-query', 'foamQuery'],
  ['dataview', 'dataview'],
  ['dataviewjs', 'dataview'],
  ['base', 'bases']
] as const

/** Returns false if a text cannot contain a query, which is much faster than parsing it. */
export function mayContainQuery(text: string): boolean {
  return (
    ['foam-query', 'dataview', 'base'].some((language) => mayHoldFence(text, language)) ||
    /` ?\$?=[^=>]|\.base\b/i.test(text) ||
    (text.includes('::') && /[[(][^[\]()\n:]{1,100}::/.test(text))
  )
}

/** Returns true if an embed stands where a base can be shown. Anywhere else it is a link. */
export function showsBase({request, text}: LinkSpan): boolean {
  return request.embed && text.place === 'paragraph'
}

/** `hasPlugin` is true if the vault is known to use Dataview. */
export function findQueries(
  store: Store,
  note: Note,
  views: Views,
  hasPlugin: boolean
): FoundQuery[] {
  const outline = note.borrow()
  const blocks = outline.blocks.flatMap((block): FoundQuery[] => {
    const language = block.open.type === 'fence' && /\S+/.exec(block.open.info)?.[0]
    const [kind, key] = fences.find(([name]) => name === language) ?? []
    return kind && key && views[key] !== false ? [{kind, block}] : []
  })
  const embeds =
    views.bases !== false && /\.base\b/i.test(note.text) ? embeddedBases(store, note, outline) : []
  const texts = views.dataview === false ? [] : outline.texts
  return [...blocks, ...embeds, ...texts.flatMap((text) => inText(outline, text, hasPlugin))]
}

function embeddedBases(store: Store, {path}: Note, outline: Outline): FoundQuery[] {
  return linkSpans(outline).flatMap((span): FoundQuery[] => {
    const {target, fragment} = (showsBase(span) && linkOf(store, path, span.request)) || {}
    const block = outline.blockAt(span.text.end)
    if (!block || !isBase(target) || store.isPrivate(target)) return []
    return [{kind: 'embed', block, file: target, view: fragment, start: span.start, end: span.end}]
  })
}

function inText(outline: Outline, text: Text, hasPlugin: boolean): FoundQuery[] {
  const {content} = text.inline
  const [hasCode, hasFields] = [/` ?\$?=/.test(content), content.includes('::')]
  if (!hasCode && !hasFields) return []
  const at = offsetsIn(outline, text)
  const rangeOf = ({start, end}: Range): Range => ({
    start: at(start),
    end: end > start ? at(end - 1) + 1 : at(start)
  })
  const queries = (hasCode ? inlineRanges(content, outline.md, outline.env) : []).flatMap(
    (range): FoundQuery[] => {
      const code =
        range.kind === 'code' && content.slice(range.start, range.end).replace(/^`+|`+$/g, '')
      const query = code && inlineQuery(code, hasPlugin)
      return query ? [{...query, ...rangeOf(range)}] : []
    }
  )
  // A field in a heading would change the heading's id.
  const fields =
    hasFields && text.place !== 'heading'
      ? bracketedFields(withoutCode(content, outline), hasPlugin)
      : []
  return [
    ...queries,
    ...fields.map(
      (field): FoundQuery => ({
        kind: 'field',
        field: {...field, ...rangeOf(field), value: rangeOf(field.value)}
      })
    )
  ]
}

/**
 * Returns the query in a code span. Much other code starts with `=`, so without the plugin it must name a note or a
 * date. If the query is not certain, a mistake leaves it as code.
 */
export function inlineQuery(
  code: string,
  hasPlugin: boolean
): {kind: 'inline' | 'script'; source: string; isCertain: boolean} | undefined {
  const [, dollar, source] = /^(\$?)=(?![=>])\s*(\S.*)$/s.exec(code.trim()) ?? []
  if (source === undefined) return undefined
  if (dollar)
    return hasPlugin || /\bdv\b/.test(source)
      ? {kind: 'script', source, isCertain: true}
      : undefined
  const namesNote = /\bthis[.[]|\[\[|\b(?:date|dur)\(/.test(source)
  return hasPlugin || namesNote
    ? {kind: 'inline', source, isCertain: namesNote && !/;\s*$/.test(source)}
    : undefined
}

/** Returns a passage's words without its inline queries, whose results are not known yet. */
export function withoutInlineQueries(words: string): string {
  return words.includes('=')
    ? words.replace(/`([^`]+)`/g, (span, code) => (inlineQuery(code, false) ? '…' : span))
    : words
}
