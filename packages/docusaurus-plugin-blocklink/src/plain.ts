import type {Options} from '@blocklink/core'
import {labelOf, scanWikilink} from '@blocklink/core/internal'
import {Note} from '@blocklink/note/internal'

/**
 * Returns a note's body without markers and embeds, and with labels in place of wikilinks. Docusaurus cuts titles and
 * descriptions from this text without parsing it.
 */
export function plainText(body: string, path: string, {dialect, label}: Options): string {
  if (!/\^|\[\[/.test(body)) return body
  // The blank line keeps a leading `---` from being front matter.
  const {outline} = new Note(path, {data: `\n${body}`}, Infinity, dialect)
  const lines = [...outline.lines]
  const markers = outline.anchors.filter(({block}) => block)
  const links = outline.links.filter((link) => link.type === 'wikilink')

  // The edits are made from the end, so that the earlier columns stay valid.
  for (const found of [...markers, ...links].sort(
    (a, b) => b.line - a.line || b.column - a.column
  )) {
    const line = lines[found.line - 1] ?? ''
    const before = line.slice(0, found.column - 1)
    if ('reference' in found) {
      const end = scanWikilink(line, line.indexOf('[[', before.length))?.end
      if (end === undefined) continue
      const text = found.embed ? '' : labelOf(found.reference, undefined, label)
      const rest = line.slice(end)
      lines[found.line - 1] =
        before + text + (!text && before.endsWith(' ') ? rest.trimStart() : rest)
    } else {
      lines[found.line - 1] = before.trimEnd()
    }
  }
  return lines.slice(1).join('\n')
}
