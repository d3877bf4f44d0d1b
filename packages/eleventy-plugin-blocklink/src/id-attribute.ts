// Eleventy's IdAttributePlugin gives headings their ids in the finished page, too late for a link
// to learn them. So the same ids are given earlier, and the plugin finds them there.
import {slugSegment} from '@blocklink/core/internal'
import type {MarkdownIt} from 'markdown-it'
import type {EleventyConfig, HtmlNode, HtmlTree} from './eleventy.js'

type Slugify = (text: string) => string

/** The slug function of the site's IdAttributePlugin, if it has that. */
export function slugifyOf(config: EleventyConfig): Slugify | undefined {
  const plugins = config.htmlTransformer.getPlugins('html')
  if (!plugins.some(({name}) => name === '11ty/eleventy/id-attribute')) return undefined
  const entry = config.plugins.find(
    ({plugin}) => typeof plugin === 'function' && plugin.name === 'IdAttributePlugin'
  )
  return entry?.options?.slugify ?? config.getFilter('slugify')
}

/** Give headings ids as IdAttributePlugin does: the second `Y` is `y-2`. */
export function addHeadingIds(md: MarkdownIt, slugify: Slugify): void {
  if (md.core.ruler.__rules__.some(({name}) => name === 'blocklink_heading_ids')) return
  md.core.ruler.push('blocklink_heading_ids', ({tokens}) => {
    const counts = new Map<string, number>()
    for (const [index, token] of tokens.entries()) {
      if (token.type !== 'heading_open' || token.attrGet('id') !== null) continue
      const text = (tokens[index + 1]?.children ?? [])
        .filter(({type}) => type !== 'html_inline' && type !== 'image')
        .map(({content}) => content)
        .join('')
      // Eleventy's slug of a text with no Latin letter is empty.
      const slug = slugify(text) || slugSegment(text)
      const count = (counts.get(slug) ?? 0) + 1
      counts.set(slug, count)
      token.attrSet('id', count > 1 ? `${slug}-${count}` : slug)
    }
  })
}

/**
 * IdAttributePlugin fails a page on which an id repeats, and a layout or a second note on the page
 * may have one of ours. Headings give way, and the plugin then numbers them as it would have.
 */
export function dropRepeatedIds(tree: HtmlTree, idPrefix: string): void {
  const taken = new Set<string>()
  const ours: HtmlNode[] = []
  tree.walk((node) => {
    const id = node.attrs?.id
    if (id === undefined) return node
    if (/^h[1-6]$/.test(node.tag ?? '') || (idPrefix && id.startsWith(idPrefix))) ours.push(node)
    else taken.add(id)
    return node
  })
  for (const {attrs = {}} of ours) {
    if (taken.has(attrs.id as string)) delete attrs.id
    else taken.add(attrs.id as string)
  }
}
