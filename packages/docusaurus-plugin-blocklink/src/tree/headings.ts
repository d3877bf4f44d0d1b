import type {Options} from '@blocklink/core'
import {type Heading as HeadingFacts, headingIds} from '@blocklink/core/internal'
import type {Heading, Nodes, Parent, Root, RootContent} from 'mdast'
import {headingOf, visibleText} from 'mdast-util-blocklink/internal'
import {visit} from 'unist-util-visit'

/** Returns the text from which Docusaurus computes a slug. */
function slugText(node: Nodes): string {
  if ('children' in node) return node.children.map(slugText).join('')
  if ('alt' in node) return node.alt ?? ''
  const isLiteral = 'value' in node && !/^(?:html|block(?:Link|Embed))$/.test(node.type)
  return isLiteral ? (node.value ?? '') : visibleText(node)
}

/** Returns a heading with the text from which Docusaurus computes its slug. */
export function readHeading(node: Heading): HeadingFacts {
  return {...headingOf(node), text: slugText(node)}
}

/** Rewrites an id that is given in a comment as `{#id}`, which links can see too. */
export function spellOutIds(tree: Root): void {
  visit(tree, 'heading', ({children}) => {
    const at = children.findLastIndex(
      (node) => node.type !== 'blockAnchor' && !(node.type === 'text' && !node.value.trim())
    )
    const last = children[at]
    const code =
      last && /^(?:html|mdxTextExpression)$/.test(last.type) && 'value' in last ? last.value : ''
    const id = /^(?:\/\*|<!--)\s*#(\S+?)(?:\s.*)?(?:\*\/|-->)$/s.exec(code?.trim() ?? '')?.[1]
    if (!id) return
    const previous = children[at - 1]
    if (previous?.type === 'text') previous.value += `{#${id}}`
    children.splice(
      at,
      1,
      ...(previous?.type === 'text' ? [] : [{type: 'text' as const, value: `{#${id}}`}])
    )
  })
}

/**
 * Gives level 1 headings the ids that the theme omits, and returns those ids. An embedded level 1 heading is hidden
 * from Docusaurus, which would use it as the page's title.
 */
export function anchorTitles(tree: Root, options: Options, titleIsRemoved: boolean): string[] {
  const own: Array<{node: Heading; parent: Parent}> = []
  visit(tree, 'heading', (node, _, parent) => {
    if (node.position && parent) own.push({node, parent})
    else if (node.depth === 1) Object.assign(node, {type: 'blocklinkElement', data: {hName: 'h1'}})
  })
  const ids = headingIds(
    own.map(({node}) => readHeading(node)),
    options
  )

  return own.flatMap(({node, parent}, index) => {
    const id = ids[index]
    if (node.depth !== 1 || !id) return []
    if (titleIsRemoved && index === 0) {
      const spans = node.children.filter(
        (child) => child.type === 'blocklinkElement' && child.children.length === 0
      )
      parent.children.splice(
        parent.children.indexOf(node),
        0,
        emptySpan(id),
        ...structuredClone(spans)
      )
    } else {
      node.children.unshift(emptySpan(id) as Heading['children'][number])
    }
    return id
  })
}

function emptySpan(id: string): RootContent {
  return {type: 'blocklinkElement', data: {hName: 'span', hProperties: {id}}, children: []}
}
