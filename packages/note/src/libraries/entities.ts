// Stands in for `entities` in a browser, which knows the table of character references by itself.

declare const DOMParser:
  | (new () => {
      parseFromString(html: string, type: string): {body: {title: string}}
    })
  | undefined

const basic: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: '\u00A0'
}

export function decodeHTMLAttribute(value: string): string {
  // A worker has no parser. The host is asked about a heading that holds any other reference.
  if (typeof DOMParser === 'undefined')
    return value.replace(/&(\w+);/g, (written, name) =>
      Object.hasOwn(basic, name) ? (basic[name] as string) : written
    )
  const html = `<body title="${value.replaceAll('"', '&quot;')}">`
  return new DOMParser().parseFromString(html, 'text/html').body.title
}

/** markdown-it gives it one whole reference. In an attribute, as in Markdown, `&notit;` is none. */
export const decodeHTMLStrict: typeof decodeHTMLAttribute = decodeHTMLAttribute

// The tokenizer is told to decode nothing, but makes a decoder all the same.
export class EntityDecoder {}
