import {slug} from '#slug'
import {isNotePath, withoutNoteExtension} from './path.js'

/** Slugs as github-slugger does after NFC. A text whose slug would be empty or invisible, as for `❤️`, stays as it is. */
export function slugSegment(text: string): string {
  const composed = /[^ -~]/.test(text) ? text.normalize('NFC') : text
  const slugged = slug(composed)
  return /\P{DI}/u.test(slugged) ? slugged : composed
}

/** A note's default URL: `Sub Dir/My Note.md` is `/sub-dir/my-note/`. */
export function noteUrl(path: string, base?: string): string {
  const segments = withoutNoteExtension(path).split('/').map(slugSegment)
  if (segments.at(-1) === 'index') segments.pop()
  return withBase(segments.map((segment) => `${segment}/`).join(''), base)
}

/** An attachment's default URL. */
export function fileUrl(path: string, base?: string): string {
  return withBase(path, base)
}

/** The URL that a `permalink` asks for. It cannot leave `base`. */
export function permalinkUrl(permalink: string, base?: string): string {
  const segments = []
  for (const segment of decodeUrl(permalink.trim())
    .replace(/\p{Cc}/gu, '')
    .split(/[/\\]/)) {
    if (segment === '..') segments.pop()
    else if (segment && segment !== '.') segments.push(fitFileName(segment))
  }
  const slash = segments.length > 0 && permalink.trim().endsWith('/') ? '/' : ''
  return withBase(segments.join('/') + slash, base)
}

/** A segment becomes a file's name, which holds 255 bytes. */
function fitFileName(segment: string): string {
  if (segment.length * 3 <= 255) return segment
  const bytes = encodeFragment(segment).replace(/%../g, '.').length
  return bytes > 255 ? [...segment].slice(0, 60).join('') : segment
}

function withBase(path: string, base = '/'): string {
  const rooted = /^(?:[a-z][a-z\d+.-]*:\/|\.{0,2})\//i.test(base) ? base : `/${base}`
  return `${rooted.replace(/\/+$/, '')}/${encodePath(path)}`
}

/** Percent-encode a path, keeping its slashes. */
export function encodePath(path: string): string {
  return encodeFragment(path).replaceAll('?', '%3F').replaceAll('#', '%23')
}

/** Percent-encode what follows the `#` of a URL. */
export function encodeFragment(fragment: string): string {
  if (/^[\w./-]*$/.test(fragment)) return fragment
  // `encodeURI` throws on half of a surrogate pair.
  return encodeURI(fragment.replace(/\p{Surrogate}/gu, '\uFFFD'))
}

/** Percent-decode, leaving what is not valid as it is: `100%` is a fine file name. */
export function decodeUrl(url: string): string {
  if (!url.includes('%')) return url
  return url.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run)
    } catch {
      return run
    }
  })
}

/** A URL without its query and its fragment. */
export function bareUrl(url: string): string {
  return url.replace(/[?#].*/s, '')
}

const extension = /\.[a-z]\w{0,7}$/i

/**
 * Returns where the query starts in a URL that has no fragment. Obsidian does not encode a `?` in a file's name,
 * so `Why?%20Because.md` has no query, unlike `a.md?raw=1` and `tea?print`.
 */
export function queryStart(url: string): number {
  for (const {0: query, index} of url.matchAll(/\?[^?]*/g)) {
    const before = url.slice(Math.max(index - 9, 0), index)
    const isQuery =
      extension.test(before) || /(?:^|\/)$/.test(before)
        ? query.includes('=') || !isNotePath(url.slice(index))
        : /^\?[\w-]+(?:[=&]|$)/.test(query) && !extension.test(query)
    if (isQuery) return index
  }
  return url.length
}

/** The decoded parts of a Markdown link's URL, unless it is external or a site route. */
export function parseLocalUrl(
  url: string
): {name: string; query: string; fragment: string | undefined} | undefined {
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return undefined
  const [, bare = '', fragment] = /^([^#]*)(?:#(.*))?$/s.exec(url) ?? []
  const at = queryStart(bare)
  const [path, query] = [bare.slice(0, at), bare.slice(at)]
  const isRoute = /(?:\/|^\.\.?|\/\.\.?)$/.test(path) || (path[0] === '/' && !/\.\w+$/.test(path))
  if (isRoute || (!path && (query || !fragment))) return undefined
  return {name: decodeUrl(path), query, fragment: fragment ? decodeUrl(fragment) : undefined}
}

/** Whether a URL's meaning depends on the page that holds it. */
export function isRelativeUrl(url: string): boolean {
  // What starts with `{` or `$` is for a template engine, and `@` or `~` for a bundler.
  return !/^(?:[a-z][a-z\d+.-]*:|[/\\{$@~]|$)/i.test(url)
}
