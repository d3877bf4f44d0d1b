import type {EmbedStyle, Reference} from '@blocklink/core'
import type {Data, Node, Parent} from 'mdast'

/** A `^id` at the end of a paragraph or heading. */
export interface BlockAnchor extends Node {
  type: 'blockAnchor'
  /** As written, without the `^`. */
  id: string
  /** It starts a line. */
  ownLine?: boolean | undefined
  /** How many of the quotes and items around its paragraph its line has left, if any. */
  outdent?: number | undefined
}

/** A `[[name#fragment|label]]`. */
export interface BlockLink extends Node, Reference {
  type: 'blockLink'
}

/** A `![[name#fragment|label]]`. */
export interface BlockEmbed extends Node, Reference {
  type: 'blockEmbed'
  /** Foam's prefix. */
  style?: EmbedStyle | undefined
}

/** An element that the transform adds, such as an embed's `div`. */
export interface BlocklinkElement extends Parent {
  type: 'blocklinkElement'
  data: Data & {hName: string; hProperties: Record<string, string | string[] | true>}
}

declare module 'mdast' {
  interface PhrasingContentMap {
    blockAnchor: BlockAnchor
    blockLink: BlockLink
    blockEmbed: BlockEmbed
    blocklinkElement: BlocklinkElement
  }

  interface BlockContentMap {
    blocklinkElement: BlocklinkElement
  }

  interface RootContentMap {
    blockAnchor: BlockAnchor
    blockLink: BlockLink
    blockEmbed: BlockEmbed
    blocklinkElement: BlocklinkElement
  }
}
