import {rmSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {bareUrl, decodeUrl, urlsInHtml} from '@blocklink/core/internal'
import {resolveUrl} from '@blocklink/linker/internal'
import {inside} from '@blocklink/vault/internal/node'
import type {EleventyConfig, Written} from './eleventy.js'
import type {EleventySite} from './site.js'
import type {Uses} from './uses.js'

/** The files that this process has written to an output folder, each mapped to its source file. */
interface Ledger {
  pages: Map<string, string>
  attachments: Map<string, string>
  /** For each page, the attachments that it still refers to after every transform has run. */
  needs: Map<string, string[]>
}

/** The ledgers of watch mode. They outlive the plugin, which Eleventy restarts when its config changes. */
const ledgers = new Map<string, Ledger>()

/** Copies the attachments that are in use. In watch mode, it also removes files that are no longer published. */
export function keepOutput(config: EleventyConfig, site: EleventySite, uses: Uses): void {
  const folder = resolve(config.directories.output)
  const key = `${site.vault.root}\n${folder}`
  const ledger: Ledger = ledgers.get(key) ?? {
    pages: new Map(),
    attachments: new Map(),
    needs: new Map()
  }
  config.on('eleventy.before', ({runMode}) => {
    if (runMode !== 'build') ledgers.set(key, ledger)
  })

  config.on('eleventy.after', ({outputMode, results}) => {
    const unowned = unownedAttachments(site, uses)
    for (const page of outputMode === 'fs' ? results : []) {
      const [output, file] = [resolve(page.outputPath), resolve(page.inputPath)]
      ledger.pages.set(output, file)
      ledger.needs.set(
        output,
        namedIn(page, [...attachmentsOf(site, uses, file), ...unowned], site)
      )
    }
    // A dry run has no results.
    if (outputMode !== 'fs' || !site.hasRoutes || ledger.pages.size === 0) return

    for (const [output, file] of ledger.pages) {
      if (!site.isWithheld(file)) continue
      rmSync(output, {force: true})
      ledger.pages.delete(output)
      ledger.needs.delete(output)
    }

    const wanted = new Map<string, string>()
    for (const path of new Set([...ledger.needs.values()].flat())) {
      const output = site.host.isPublished(path) && destinationOf(site, path, folder)
      if (output && !ledger.pages.has(output)) wanted.set(output, site.fileOf(path))
    }
    for (const [output, file] of ledger.attachments) {
      const isNeeded = wanted.has(output) || ledger.pages.has(output) || site.passthrough.has(file)
      if (!isNeeded && output !== file) rmSync(output, {force: true})
    }
    for (const [output, file] of wanted)
      site.host.copyAttachment(site.pathOf(file) as string, output)
    ledger.attachments = wanted
  })
}

function attachmentsOf(site: EleventySite, uses: Uses, page: string | undefined): string[] {
  return [...uses.of(page).files]
    .flatMap((file) => (site.isPage(file) ? [] : (site.pathOf(file) ?? [])))
    .filter((path) => site.host.isPublished(path))
}

/** Returns the attachments of Markdown that has no page, as in a shortcode, unless only private notes link to them. */
function unownedAttachments(site: EleventySite, uses: Uses): string[] {
  return attachmentsOf(site, uses, undefined).filter((path) => {
    const links = site.vault.backlinks(path).filter(({property}) => property === undefined)
    return links.length === 0 || links.some(({from}) => site.host.isPublished(from))
  })
}

/** Returns the attachments whose URLs a finished page still contains. An image transform may have replaced them. */
function namedIn(
  {outputPath, url, content}: Written,
  paths: string[],
  site: EleventySite
): string[] {
  if (paths.length === 0 || !/\.html?$/.test(outputPath)) return paths
  const pathOf = (href: string): string => decodeUrl(bareUrl(href))
  // Transforms may also have added a prefix or an origin to the URLs, or made them relative.
  const found = urlsInHtml(String(content)).map((one) =>
    pathOf(resolveUrl(one.url, url || '/') ?? '')
  )
  return paths.filter((path) => {
    const own = pathOf(site.store.target(path).url)
    return found.some((other) => other.endsWith(own))
  })
}

/** Returns an attachment's file in the output folder, unless the option `url` points to another site. */
function destinationOf(site: EleventySite, path: string, folder: string): string | undefined {
  const {url} = site.store.target(path)
  const base = site.urlOf('/')
  if (!url.startsWith(base) || url.slice(base.length).startsWith('/')) return undefined
  const output = join(folder, decodeUrl(url.slice(base.length).replace(/[?#].*/, '')))
  return inside(folder, output) ? output : undefined
}

/** Checks the links of the pages that a build has written against the finished pages. */
export function checkLinks(config: EleventyConfig, {host}: EleventySite, uses: Uses): void {
  config.on('eleventy.after', ({results}) => {
    const pages = new Map<string, string>()
    // A paginated template is at its first page. An incremental build has only the pages that it has changed.
    for (const {inputPath, content} of results.toReversed()) {
      const file = resolve(inputPath)
      if (typeof content === 'string') pages.set(host.pathOf(file), content)
      host.record(host.pathOf(file), uses.of(file))
    }
    host.report(host.checkPages((path) => pages.get(path), pages.keys()))
    host.warnOfComments()
    host.finish()
  })
}
