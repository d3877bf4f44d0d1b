// A plugin, a layout or raw HTML may drop an id after its link was resolved. Only the finished page shows that.
import type {Diagnostic, Result} from '@blocklink/core'
import {
  decodeUrl,
  idsInHtml,
  isNotePath,
  readMarkup,
  type Tag,
  urlsInHtml
} from '@blocklink/core/internal'

/** The elements whose content a browser does not show. */
const inertName = /^(?:noscript|select|template)$/

/** Returns the ids in a page that a browser can scroll to. */
export function reachableIds(html: string): Set<string> {
  const {tags, endTags} = readMarkup(html)
  const ends = endTags.filter(({name}) => inertName.test(name)).reverse()
  const open: string[] = []
  const shown: Tag[] = []
  for (const tag of tags) {
    while ((ends.at(-1)?.start ?? Infinity) < tag.start) {
      const at = open.lastIndexOf(ends.pop()?.name as string)
      if (at >= 0) open.length = at
    }
    if (open.length === 0) shown.push(tag)
    if (inertName.test(tag.name)) open.push(tag.name)
  }
  return new Set(idsInHtml(html, shown))
}

/** Returns the decoded fragments of the links in a page. */
export function linkedIds(html: string): Set<string> {
  return new Set(urlsInHtml(html).flatMap(({url, isLink}) => (isLink && idIn(url)) || []))
}

/** Returns an `unsure-link` for each link of a page that `isDead`, unless the link has a diagnostic already. */
export function deadLinks(
  path: string,
  {links, diagnostics}: Pick<Result, 'links' | 'diagnostics'>,
  isDead: (target: string, id: string) => boolean
): Diagnostic[] {
  return links.flatMap(({target, url = '', fragment, embed, line, column}) => {
    const id = idIn(url)
    if (!id || embed || target === undefined || !isNotePath(target) || !isDead(target, id))
      return []
    if (diagnostics.some((one) => one.path === path && one.line === line && one.column === column))
      return []
    const message = `The link to "${fragment}" does not land: the finished page of "${target}" has no id "${id}"`
    const suggestion = 'See whether unclosed HTML, a plugin or a component hides or changes it'
    return {path, line, column, code: 'unsure-link', message, suggestion}
  })
}

function idIn(url: string): string {
  return decodeUrl(/#(.*)/s.exec(url)?.[1] ?? '')
}
