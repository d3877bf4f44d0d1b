type Allowance = string | [string, ...unknown[]]

/** The part of a `hast-util-sanitize` schema that `extendSchema` reads. */
interface Schema {
  tagNames?: string[] | null | undefined
  attributes?: Record<string, Allowance[]> | null | undefined
}

const classes: Allowance = ['className', /^blocklink-[a-z-]+$/]
const width: Allowance = ['style', /^width:[\d.]+(?:%|r?em|vw)$/]

const additions: Record<string, Allowance[]> = {
  a: [classes, 'ariaLabel'],
  span: [classes],
  div: [classes, ['role', 'heading'], 'ariaLevel'],
  img: [classes, width],
  audio: [classes, width, 'src', 'controls', 'ariaLabel'],
  video: [classes, width, 'src', 'controls', 'ariaLabel'],
  // Only a PDF on this site is allowed, since any other frame would bypass the sanitizer.
  iframe: [classes, width, ['src', /^\/(?![/\\])[^\s?#]*\.pdf(?:#.*)?$/i]]
}

/**
 * Returns a copy of a `rehype-sanitize` schema that allows Blocklink's classes and media.
 *
 * The sanitizer adds `user-content-` to every id, so pass that as `fragmentPrefix`.
 */
export function extendSchema<T extends Schema>(schema: T): T {
  const attributes = {...schema.attributes}
  for (const [tag, added] of Object.entries(additions)) {
    // The sanitizer reads only the first allowance for a property, so merge their values.
    const list = [...(attributes[tag] ?? [])]
    for (const allowance of added) {
      const index = list.findIndex((other) => nameOf(other) === nameOf(allowance))
      const existing = list[index]
      if (existing === undefined) list.push(allowance)
      else if (typeof allowance === 'string') list[index] = allowance
      else if (typeof existing !== 'string') list[index] = [...existing, ...allowance.slice(1)]
    }
    attributes[tag] = list
  }
  const tagNames = schema.tagNames && [...new Set([...schema.tagNames, ...Object.keys(additions)])]
  return {...schema, attributes, ...(tagNames && {tagNames})}
}

function nameOf(allowance: Allowance): string {
  return typeof allowance === 'string' ? allowance : allowance[0]
}
