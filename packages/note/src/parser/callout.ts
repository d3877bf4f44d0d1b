/** The `[!type|metadata]+` that starts a quote and makes it a callout. */
export interface CalloutMarker {
  /** In lower case, with hyphens for spaces. */
  type: string
  metadata: string
  /** `+` if the callout folds and is open, `-` if it is closed, and otherwise empty. */
  fold: string
  /** The title to show if the callout has none of its own. */
  defaultTitle: string
  /** The depth of the title if it is written as a heading, and otherwise 0. */
  depth: number
  /** The offset after the `]`. */
  bracketEnd: number
  /** The offset at which the title starts. */
  end: number
}

const marker = /^([ \t]*\[!([^\]|\n]+)(?:\|([^\]\n]*))?\])([+-]?)[ \t]*(?:(#{1,6})(?:[ \t]+|$))?/

/** Parses the start of a quote's first line. Returns undefined if the quote is not a callout. */
export function parseCallout(line: string): CalloutMarker | undefined {
  const [whole = '', brackets = '', written = '', metadata = '', fold = '', hashes = ''] =
    marker.exec(line) ?? []
  const type = written.trim().toLowerCase().replace(/\s+/g, '-')
  if (!type) return undefined
  return {
    type,
    metadata: metadata.trim(),
    fold,
    defaultTitle: type.replace(/^./u, (letter) => letter.toUpperCase()).replaceAll('-', ' '),
    depth: hashes.length,
    bracketEnd: brackets.length,
    end: whole.length
  }
}

/** Returns the attributes of a callout's element, with the names that Obsidian uses. */
export function calloutAttributes({type, metadata, fold}: CalloutMarker): Record<string, string> {
  return {
    class: 'callout',
    'data-callout': type,
    ...(metadata && {'data-callout-metadata': metadata}),
    ...(fold === '+' && {open: ''})
  }
}

/** Returns the attributes of a span around a title that is a heading. A real heading would change the page's slugs. */
export function headingAttributes({depth}: CalloutMarker): Record<string, string> {
  return {role: 'heading', 'aria-level': String(depth)}
}
