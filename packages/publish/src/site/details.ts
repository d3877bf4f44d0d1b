import type {Awaitable, Diagnostic} from '@blocklink/core'
import type {Postings} from '../features/search/postings.js'
import type {TagRoutes} from '../features/tag-routes.js'
import type {OutputFile, Page, PublishTarget, Site} from '../types.js'
import type {Content} from '../write.js'
import type {Digest} from './digest.js'
import type {Digests} from './digests.js'

/** A file of one of Blocklink's own targets. */
export interface SiteFile extends Omit<OutputFile, 'content'> {
  content: string | Uint8Array | (() => Awaitable<Content>)
  /** Returns a hash of the file's inputs other than `source`. The file is made again only if either has changed. */
  key?: () => string
}

/** A folder whose files may take longer to list. The other files are written in the meantime. */
export interface LateFolder {
  folder: string
  files: Awaitable<SiteFile[]>
}

export interface SiteTarget extends Omit<PublishTarget, 'files'> {
  files(site: Site, out: string): Awaitable<Iterable<SiteFile>>
  lateFolder?(site: Site): LateFolder
  /** Returns the problems that only the pages which have been made so far can show. */
  check?(site: Site): Diagnostic[]
}

/** What Blocklink's own targets know about a site, in addition to the public `Site`. */
export interface Details {
  digests: Digests
  digestOf(page: Pick<Page, 'path'>): Digest
  /** Returns the HTML of a link to a page, with the page's title as its text. */
  linkTo(path: string): string
  /** Returns a hash of all that the site's lists show: files, URLs, and each note's title, tags and front matter. */
  listingKey(): string
  /** The latest search index, whose unchanged parts the next index reuses. */
  search: {postings: Postings | undefined}
  /** The paths of the notes whose finished pages lack one of their ids. */
  lackingIds: Set<string>
  /** The URLs that an earlier release gave to notes which now have other ones, by path. */
  formerUrls: Map<string, string>
  tagRoutes(): TagRoutes
  /** False if the JSON files that no page loads are left out. */
  hasAllJson: boolean
  /** True if a page shows a base or a canvas. */
  hasViews: boolean
  /** The CSS of the user's own files and of the vault's callouts, by the name that each gets in the site. */
  stylesheets: Record<string, string>
  /** The callout types that have a colour of their own. */
  calloutTypes: string[]
  /** The origin for absolute URLs, if one was given. */
  origin: string | undefined
  /** Returns the URL of a folder's own note, if it has one. */
  folderNoteUrl(folder: string): string | undefined
  /** Returns a hash of what any note's page may take from the site as a whole. */
  sharedKey(): string
}

const details = new WeakMap<Site, Details>()

export function withDetails(site: Site, more: Details): Site {
  details.set(site, more)
  return site
}

export function detailsOf(site: Site): Details {
  return details.get(site) as Details
}
