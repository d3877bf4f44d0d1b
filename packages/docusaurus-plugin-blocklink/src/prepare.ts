// Applies Docusaurus's preprocessing of a page to the notes that the page reads.
import type {Dialect} from '@blocklink/core'
import {idPattern} from '@blocklink/core/internal'
import {Note} from '@blocklink/note/internal'
import type {Context, Host, MdxOptions} from './host.js'

const mdxCodeBlock = /^ *(`{3,4}) *mdx-code-block\n(.*?)\n *\1$/gms
const commentId = new RegExp(
  String.raw`(?:\{/\*|<!--)\s*#(\S+?)(?:\s[^\n]*?)?(?:\*/\}|-->)(?=(?:\s+\^${idPattern})?\s*$)`,
  'm'
)
const admonitions = 'secondary info success danger note tip warning important caution'.split(' ')

/** Prepares a whole note before it is outlined. Its lines keep their numbers. */
export function prepareNote(
  text: string,
  file: string,
  context: Context,
  dialect: Dialect
): string {
  const {preprocessor} = context.siteConfig.markdown
  const source = preprocessor?.({fileContent: text, filePath: file}) ?? text
  const unwrapped = source.replace(mdxCodeBlock, '\n$2\n')
  if (!commentId.test(unwrapped)) return unwrapped

  const note = new Note(file, {data: unwrapped}, Infinity, dialect)
  const lines = note.text.split('\n')
  for (const {block} of note.outline.headings) {
    lines[block.line - 1] = lines[block.line - 1]?.replace(commentId, '\\{#$1}') ?? ''
  }
  return lines.join('\n')
}

/** Prepares an excerpt before it is parsed. */
export function prepareExcerpt(
  markdown: string,
  {siteConfig}: Context,
  host: Host,
  options: MdxOptions
): string {
  const {mdx1Compat} = siteConfig.markdown
  const text = mdx1Compat.headingIds ? host.escapeMarkdownHeadingIds(markdown) : markdown
  if (!mdx1Compat.admonitions || !options.admonitions) return text
  const {keywords = [], extendDefaults = true} =
    options.admonitions === true ? {} : options.admonitions
  return host.admonitionTitleToDirectiveLabel(text, [
    ...keywords,
    ...(extendDefaults ? admonitions : [])
  ])
}
