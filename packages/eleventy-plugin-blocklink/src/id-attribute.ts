// Eleventy's IdAttributePlugin sets heading ids in the finished page, which is too late for links. So a link
// uses the id that the plugin is expected to set, and that id is added to a heading that gets a different one
// or none.
import {isVoidTag, readMarkup, slugSegment} from '@blocklink/core/internal'
import type {Env, MarkdownIt, Token} from '@blocklink/markdown-it-syntax/internal'
import {isIndexing} from 'markdown-it-blocklink/internal'
import type {HtmlNode, HtmlTree} from './eleventy.js'
import {setRule} from './rules.js'

/** The attribute that carries a heading's expected id to the finished page. */
const expected = 'data-blocklink-id'

/**
 * Computes heading ids as IdAttributePlugin does, where a second `Y` is `y-2`. `isLinked` returns true if a
 * link names a heading of the page.
 */
export function expectHeadingIds(
  md: MarkdownIt,
  slugify: (text: string) => string,
  isLinked: (env: Env) => boolean
): void {
  setRule(md, 'blocklink_heading_ids', ({tokens, env}) => {
    const counts = new Map<string, number>()
    let isNeeded: boolean | undefined
    for (const [index, token] of tokens.entries()) {
      if (token.type !== 'heading_open' || token.attrGet('id') !== null) continue
      const text = slugText(tokens[index + 1]?.children ?? [])
      const own = slugify(text)
      // Eleventy's slug of a text with no Latin letter is empty.
      const slug = own || slugSegment(text)
      const count = (counts.get(slug) ?? 0) + 1
      counts.set(slug, count)
      isNeeded ??= isIndexing(env) || isLinked(env)
      if (isNeeded || !own)
        token.attrSet(isIndexing(env) ? 'id' : expected, count > 1 ? `${slug}-${count}` : slug)
    }
  })
}

/** Returns a heading's text, without the content of elements that have `eleventy:id-ignore`. */
function slugText(children: Token[]): string {
  let depth = 0
  let text = ''
  for (const {type, content} of children) {
    if (type !== 'html_inline') {
      if (depth === 0 && type !== 'image') text += content
      continue
    }
    const {tags, endTags} = readMarkup(content)
    const opens = tags.filter((tag) => !isVoidTag(tag.name))
    if (depth > 0) depth += opens.length - endTags.length
    else if (opens[0]?.attributes.some(({name}) => name === 'eleventy:id-ignore')) depth = 1
  }
  return text
}

/** Adds each expected id that the finished page lacks. It changes no id that IdAttributePlugin has set. */
export function addExpectedIds(tree: HtmlTree): void {
  const taken = new Set<string | undefined>()
  const headings: HtmlNode[] = []
  tree.walk((node) => {
    taken.add(node.attrs?.id)
    if (node.attrs?.[expected] !== undefined) headings.push(node)
    return node
  })
  for (const {attrs = {}, content = []} of headings) {
    const id = attrs[expected]
    delete attrs[expected]
    if (taken.has(id)) continue
    taken.add(id)
    if (/^(?:-\d+)?$/.test(attrs.id ?? '')) attrs.id = id
    else content.unshift({tag: 'span', attrs: {id}})
  }
}

/**
 * Removes the ids of headings and blocks that occur elsewhere on the page, as in a layout or a second note.
 * IdAttributePlugin fails on a repeated id, and numbers such a heading by itself.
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
