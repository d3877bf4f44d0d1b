import {blocklinkFromMarkdown, blocklinkToMarkdown} from 'mdast-util-blocklink'
import {blockAnchor} from 'micromark-extension-block-anchor'
import {blockLink} from 'micromark-extension-block-link'
import type {Processor} from 'unified'

/** Parses and serializes block anchors, wikilinks and embeds, and leaves their nodes in the tree. */
function remarkBlocklinkSyntax(this: unknown): undefined {
  const data = (this as Processor).data() as Record<string, unknown[] | undefined>
  const add = (key: string, ...extensions: unknown[]): void => {
    data[key] = [...(data[key] ?? []), ...extensions]
  }
  add('micromarkExtensions', blockAnchor(), blockLink())
  add('fromMarkdownExtensions', blocklinkFromMarkdown())
  add('toMarkdownExtensions', blocklinkToMarkdown())
}

export {remarkBlocklinkSyntax as default, remarkBlocklinkSyntax as 'module.exports'}
