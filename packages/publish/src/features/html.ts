import {
  compareText,
  encodePath,
  escapeHtml,
  noteUrl,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {detailsOf} from '../site/details.js'
import type {Page, Site} from '../types.js'

/** A generated page that has no note, such as that of a tag. */
export interface ExtraPage {
  route: string
  title: string
  /** Renders the content below the title. It has no blank line, so in Markdown it is one HTML block. */
  html(): string
  /** The folder of notes that it lists, if it lists one. */
  folder?: string
}

/** Escapes text for HTML that must not contain a line break. */
export function escapeInline(text: string): string {
  return escapeHtml(text).replace(/[\r\n]+/g, ' ')
}

export function linkHtml({url, title}: Pick<Page, 'url' | 'title'>, attributes = ''): string {
  return `<a${attributes} href="${escapeInline(url)}">${escapeInline(title)}</a>`
}

/** Returns the URL of a file of the site or, with a final slash, of a folder. */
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

/** The collator is created on first use, since every command loads this file and few of them sort. */
let collator: Intl.Collator | undefined

/** Compares labels for a reader's list. It ignores letter case, and puts `a2` before `a10`. */
export function compareLabels(left: string, right: string): number {
  collator ??= new Intl.Collator('en', {numeric: true})
  return collator.compare(left, right) || compareText(left, right)
}

/** Returns the note that a server shows for a missing page. */
export function errorPageOf({pages}: Site): Page | undefined {
  return pages.find(({route}) => route === '404.html') ?? pages.find(isErrorPage)
}

/** Returns true for the note that is the site's 404 page, which appears in no list. */
export function isErrorPage({route}: Page): boolean {
  return /^404(?:\.html)?$/.test(route)
}

/** Compares notes by their file names, with numbers in numeric order. */
export function compareFileNames(left: Pick<Page, 'path'>, right: Pick<Page, 'path'>): number {
  return compareLabels(withoutNoteExtension(left.path), withoutNoteExtension(right.path))
}
