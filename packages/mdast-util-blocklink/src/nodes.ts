import type {EmbedStyle, Reference, WikilinkData} from '@blocklink/core'
import type {Data, Node, Parent} from 'mdast'

/** A `^id` at the end of a paragraph or heading. */
export interface BlockAnchor extends Node {
  type: 'blockAnchor'
  /** The id as it is written, without the `^`. */
  id: string
  /** A parsed marker has `''` here, so that utilities which do not know the node show nothing. */
  value?: string | undefined
  /** True if the marker starts a line. */
  ownLine?: boolean | undefined
  /** For a lazy line, how many of the quotes and list items around the paragraph it has left. */
  outdent?: number | undefined
}

/** A `[[name#fragment|label]]`. */
export interface BlockLink extends Node, Reference {
  type: 'blockLink'
  /** The text that the link shows by default, for utilities that do not know the node. It is not serialized. */
  value?: string | undefined
}

/** A `![[name#fragment|label]]`. */
export interface BlockEmbed extends Node, Reference {
  type: 'blockEmbed'
  /** The same as a link's `value`. For a media file it is the description. */
  value?: string | undefined
  /** Foam's prefix, such as `content-inline`. */
  style?: EmbedStyle | undefined
}

/** An element that the transform adds, such as an embed's `div`. */
export interface BlocklinkElement extends Parent {
  type: 'blocklinkElement'
  data: Data & {hName: string; hProperties: Record<string, string | string[] | true>}
}

declare module 'mdast' {
  interface Data {
    /** Set on the node that a wikilink or an embed has become. */
    blocklink?: WikilinkData | undefined
  }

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
