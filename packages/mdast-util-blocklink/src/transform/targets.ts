// What links can land on in a tree: that of the page, or of a note that it links to.
import {escapeHtml, type Heading, Source} from '@blocklink/core/internal'
import type {HostTargets} from '@blocklink/linker/internal'
import type {Heading as HeadingNode, Root} from 'mdast'
import type {MdxNode} from '../mdx/nodes.js'
import {takeAnchors} from './anchors.js'
import {Edits} from './edits.js'
import {headingOf} from './headings.js'
import {type Survey, survey} from './survey.js'

/** How a host sees a heading, if not as `headingOf` does. */
export type HeadingReader = (node: HeadingNode) => Heading

export function targetsIn(tree: Root, markdown: string, readHeading?: HeadingReader): HostTargets {
  const found = survey(tree)
  const anchors = takeAnchors(found.marked, new Edits(), new Source(markdown))
  return {
    blocks: anchors.flatMap(({id, block, duplicateOf}) =>
      block && !duplicateOf && found.isRendered(block) ? id : []
    ),
    headings: headingsIn(found, readHeading),
    html: htmlIn(found)
  }
}

export function headingsIn(found: Survey, readHeading: HeadingReader = headingOf): Heading[] {
  return found.headings.map((block) => ({
    ...readHeading(block.node as HeadingNode),
    isUnrendered: !found.isRendered(block)
  }))
}

export function htmlIn({tags, isRendered}: Survey): string[] {
  return tags.map(([node, block]) => {
    if (!isRendered(block)) return ''
    if (node.type === 'html') return node.value
    const {name: tag, attributes = []} = node as MdxNode
    const written = attributes.map(({name, value}) =>
      typeof value === 'string' && name ? ` ${name}="${escapeHtml(value)}"` : ''
    )
    return `<${tag === 'a' ? tag : 'span'}${written.join('')}>`
  })
}
