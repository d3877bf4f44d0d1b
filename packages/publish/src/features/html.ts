import {
  compareText,
  encodePath,
  escapeHtml,
  noteUrl,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {detailsOf} from '../site/details.js'
import type {Page, Site} from '../types.js'

/** A page that is made of no note. */
export interface ExtraPage {
  route: string
  title: string
  /** Renders the content below the title. It has no blank line, so in Markdown it is one HTML block. */
  html(): string
  /** The folder of notes that it lists, if it lists one. */
  folder?: string
}

/** Text for HTML that must stay on its line. */
export function inLine(text: string): string {
  return escapeHtml(text).replace(/[\r\n]+/g, ' ')
}

export function linkHtml({url, title}: Pick<Page, 'url' | 'title'>, attributes = ''): string {
  return `<a${attributes} href="${inLine(url)}">${inLine(title)}</a>`
}

/** The URL of a file or, with a final slash, a folder of the site. */
export function urlIn({base}: Site, path: string): string {
  return noteUrl('index', base) + encodePath(path)
}

export function assetUrl(site: Site, name: string): string {
  return urlIn(site, `blocklink/${name}`)
}

/** Returns true if the site was given an origin, which absolute URLs need. */
export function hasOrigin(site: Site): boolean {
  return detailsOf(site).origin !== undefined
}

/** Returns a URL with the site's origin, if it has one. */
export function absoluteUrl(site: Site, url: string): string {
  return url.startsWith('/') ? (detailsOf(site).origin ?? '') + url : url
}

/** Made on first use, since every command loads this file and few sort. */
let collator: Intl.Collator | undefined

/** The order of a list for readers: `a2` before `a10`, whatever the letter case. */
export function compareLabels(left: string, right: string): number {
  collator ??= new Intl.Collator('en', {numeric: true})
  return collator.compare(left, right) || compareText(left, right)
}

/** The note that a server shows for a missing page. */
export function errorPageOf({pages}: Site): Page | undefined {
  return pages.find(({route}) => route === '404.html') ?? pages.find(isErrorPage)
}

/** The note that stands for a missing page is in no list of the site's pages. */
export function isErrorPage({route}: Page): boolean {
  return /^404(?:\.html)?$/.test(route)
}

/** The order of notes in a tree: by their file names, with numbers in order. */
export function compareFileNames(left: Pick<Page, 'path'>, right: Pick<Page, 'path'>): number {
  return compareLabels(withoutNoteExtension(left.path), withoutNoteExtension(right.path))
}
