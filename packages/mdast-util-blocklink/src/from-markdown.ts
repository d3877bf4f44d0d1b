import type {EmbedStyle} from '@blocklink/core'
import {labelOf, mediaElement, mediaTag, parseReference} from '@blocklink/core/internal'
import type {Heading, Paragraph} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import type {} from 'micromark-extension-block-anchor'
import type {} from 'micromark-extension-block-link'
import {noteMarkerCell, takeMarkerRows} from './marker-rows.js'
import type {BlockAnchor, BlockEmbed, BlockLink} from './nodes.js'

declare module 'mdast-util-from-markdown' {
  interface CompileData {
    /** How many containers the latest line has continued. */
    blockAnchorPrefix?: {line: number; count: number}
  }
}

/** Creates an extension for `mdast-util-from-markdown` that makes anchor, link and embed nodes. */
export function blocklinkFromMarkdown(): Extension {
  return {
    enter: {
      blockQuotePrefix: countPrefix,
      listItemIndent: countPrefix,
      blockAnchorLine: enterAnchorLine,
      blockLink: enterWikilink,
      blockEmbed: enterWikilink
    },
    exit: {
      blockAnchor: exitAnchor,
      blockAnchorLine: exit,
      blockEmbedStyle: exitStyle,
      blockLinkValue: exitValue,
      blockLink: exitWikilink,
      blockEmbed: exitWikilink
    },
    transforms: [takeMarkerRows]
  }
}

function countPrefix(this: CompileContext, {start: {line}}: Token): undefined {
  const prefix = this.data.blockAnchorPrefix
  if (prefix?.line === line) prefix.count++
  else this.data.blockAnchorPrefix = {line, count: 1}
}

function enterAnchorLine(this: CompileContext, token: Token): undefined {
  this.enter({type: 'paragraph', children: []}, token)
}

function exit(this: CompileContext, token: Token): undefined {
  this.exit(token)
}

function exitAnchor(this: CompileContext, token: Token): undefined {
  const parent = this.stack.at(-1)
  const isBlock = parent?.type === 'paragraph' || parent?.type === 'heading'
  // The tokenizer cannot tell a paragraph's text from a cell's or a directive's label.
  if (!isBlock || 'directiveLabel' in (parent.data ?? {})) {
    this.config.enter.data?.call(this, token)
    this.config.exit.data?.call(this, token)
    if (parent?.type === 'tableCell' && parent.children.length === 1)
      noteMarkerCell(this.stack, this.sliceSerialize(token))
    return
  }

  const node: BlockAnchor = {
    type: 'blockAnchor',
    id: this.sliceSerialize(token).slice(1),
    value: ''
  }
  if (token._blockAnchorOwnLine && parent.type === 'paragraph') {
    node.ownLine = true
    const {line} = token.start
    const prefix = this.data.blockAnchorPrefix
    const open = this.stack.filter(({type}) => type === 'blockquote' || type === 'listItem').length
    const outdent = open - (prefix?.line === line ? prefix.count : 0)
    // Only a line that continues a paragraph can be lazy.
    if (outdent > 0 && line !== parent.position?.start.line) node.outdent = outdent
  }
  trimEnd(parent)
  this.enter(node, token)
  this.exit(token)
}

function trimEnd({children}: Paragraph | Heading): void {
  const tail = children.at(-1)
  if (tail?.type !== 'text') return
  let end = tail.value.length
  while (tail.value[end - 1] === ' ' || tail.value[end - 1] === '\t') end--
  const point = tail.position?.end
  if (point?.offset !== undefined) {
    point.column -= tail.value.length - end
    point.offset -= tail.value.length - end
  }
  tail.value = tail.value.slice(0, end)
  if (end === 0) children.pop()
}

function enterWikilink(this: CompileContext, token: Token): undefined {
  this.enter({type: token.type === 'blockEmbed' ? 'blockEmbed' : 'blockLink', name: ''}, token)
}

function exitStyle(this: CompileContext, token: Token): undefined {
  const node = this.stack.at(-1) as BlockEmbed
  node.style = this.sliceSerialize(token) as EmbedStyle
}

function exitValue(this: CompileContext, token: Token): undefined {
  Object.assign(this.stack.at(-1) as BlockLink, parseReference(this.sliceSerialize(token)))
}

function exitWikilink(this: CompileContext, token: Token): undefined {
  const node = this.stack.at(-1) as BlockLink | BlockEmbed
  this.exit(token)
  const isMedia = node.type === 'blockEmbed' && mediaTag(node.name)
  node.value = isMedia ? mediaElement('img', '', node).attributes.alt : labelOf(node)
}
