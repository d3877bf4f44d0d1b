import type {EmbedStyle, Reference} from '@blocklink/core'
import type {Data, Node, Parent} from 'mdast'

/** A `^id` at the end of a paragraph or heading. */
export interface BlockAnchor extends Node {
  type: 'blockAnchor'
  /** The id as it is written, without the `^`. */
  id: string
  /** True if the marker starts a line. */
  ownLine?: boolean | undefined
  /** For a lazy line, how many of the quotes and list items around the paragraph it has left. */
  outdent?: number | undefined
}

/** A `[[name#fragment|label]]`. */
export interface BlockLink extends Node, Reference {
  type: 'blockLink'
}

/** A `![[name#fragment|label]]`. */
export interface BlockEmbed extends Node, Reference {
  type: 'blockEmbed'
  /** Foam's prefix, such as `content-inline`. */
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
