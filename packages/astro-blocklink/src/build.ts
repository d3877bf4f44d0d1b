import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {decodeUrl} from '@blocklink/core/internal'
import {isFile} from '@blocklink/vault/internal/node'
import {BuiltOutput} from './output.js'
import type {AstroSite} from './site.js'

/** Copies the attachments of the pages that Astro has built, and checks the links against those pages. */
export function finishBuild(site: AstroSite, out: string): void {
  const {notes} = site
  const {host} = notes
  const output = new BuiltOutput(out, site.router)
  const pages = site.pages().map((path) => ({path, ...notes.usesOf(path)}))
  const built = builtPages(site, output)
  const published = pages.filter(({path}) => built.has(path))
  const attachments = new Map<string, string>()

  for (const {path, files, images} of pages) {
    const isPrivate = notes.isPrivate(path)
    if (built.has(path)) {
      for (const [url, file] of isPrivate ? [...files, ...images] : files)
        attachments.set(url, file)
    } else if (!isPrivate && !notes.addressOf(path)) {
      // A layout or a component may show a note that has no page.
      for (const [url, file] of [...files, ...images])
        if (output.uses(url)) attachments.set(url, file)
    }
    if (isPrivate) warnOfPrivate(site, path, built.has(path))
  }
  for (const [url, path] of attachments) copy(site, path, url, out)
  checkLinks(
    site,
    [...built].filter((path) => !notes.isPrivate(path)),
    output
  )

  const lacksPage = (path: string): boolean => !built.has(path) && !!notes.addressOf(path)
  const embedded = new Set(published.flatMap(({embeds}) => embeds.filter(lacksPage)))
  const linked = published.flatMap(({links}) =>
    links.flatMap(({target}) => target ?? []).filter(lacksPage)
  )
  // If such a note has a page at another URL, its attachments are missing from that page.
  const stranded = pages.filter(({path, files}) => files.size > 0 && !notes.isPrivate(path))
  for (const path of [
    ...embedded,
    ...linked,
    ...stranded.map(({path}) => path).filter(lacksPage)
  ]) {
    const url = decodeUrl(notes.addressOf(path)?.url ?? '')
    const message = `This note is not private, but the site has no page at ${url}`
    warn(site, path, 'missing-page', message, 'Pass `url` if it is elsewhere, or else `isPrivate`')
  }

  if (embedded.size > 0) {
    const names = [...embedded].map((path) => `"${path}"`).join(', ')
    throw new Error(`Pages embed notes that the site does not publish: ${names}`)
  }
  host.warnOfComments()
  const {diagnostics} = host
  if (site.options.strict && diagnostics.length > 0) {
    const count = diagnostics.length === 1 ? 'a problem' : `${diagnostics.length} problems`
    throw Object.assign(new Error(`The notes have ${count}, and \`strict\` is on`), {diagnostics})
  }
}

/** Returns the notes that have a page. If the output cannot show that, every note that is not private counts. */
function builtPages(site: AstroSite, output: BuiltOutput): Set<string> {
  const {notes, router} = site
  const pages = site.pages()
  const urls = new Set(
    pages.filter((path) => !notes.isPrivate(path)).map((path) => notes.addressOf(path)?.url)
  )
  return new Set(
    pages.filter((path) => {
      const {url, isPrerendered} = notes.addressOf(path) ?? {}
      if (url === undefined)
        return !notes.isPrivate(path) && !notes.has(path) && !site.isUnrouted(path)
      const isInOutput = isPrerendered && router.outputPathOf(url) !== undefined
      // The page at a draft's URL may belong to another note.
      if (notes.isPrivate(path) && (!isInOutput || urls.has(url))) return false
      return !isInOutput || output.fileAt(url) !== undefined
    })
  )
}

function warnOfPrivate(site: AstroSite, path: string, isBuilt: boolean): void {
  const {url, isPrerendered = true} = site.notes.addressOf(path) ?? {}
  const advice = 'Filter it out in your route. In Starlight, set `draft: true`'
  if (isBuilt)
    warn(site, path, 'private-page', 'This note is private, but the site has a page for it', advice)
  const isHidden = site.router.hasStarlight && site.notes.note(path)?.frontMatter.draft === true
  // The route may refuse the note by itself, so this warning does not fail a `strict` build.
  if (!isPrerendered && !isHidden) {
    site.logger.warn(
      `"${path}" is private, but its route is rendered on demand and may serve it at ${url}. Make the route refuse it`
    )
  }
}

function checkLinks(site: AstroSite, paths: string[], output: BuiltOutput): void {
  const {notes} = site
  for (const path of paths)
    notes.host.record(path, site.renderingOf(path) ?? {links: [], diagnostics: []})
  const htmlOf = (path: string): string | undefined => {
    const {url} = notes.addressOf(path) ?? {}
    const file = url && output.fileAt(url)
    return file?.endsWith('.html') ? readFileSync(file, 'utf8') : undefined
  }
  notes.host.report(notes.host.checkPages(htmlOf, paths))
}

function copy(site: AstroSite, path: string, url: string, out: string): void {
  const {host} = site.notes
  const name = site.router.outputPathOf(url)
  if (name === undefined) return
  const file = join(out, name)
  if (!existsSync(file)) {
    host.copyAttachment(path, file)
  } else if (!isFile(file) || !readFileSync(file).equals(host.readAttachment(path))) {
    const message = `The site has something else at ${decodeUrl(url)}, so this file is not copied`
    warn(site, path, 'duplicate-url', message, 'Rename one of them')
  }
}

function warn(
  site: AstroSite,
  path: string,
  code: string,
  message: string,
  suggestion: string
): void {
  site.notes.host.report([{path, line: 1, column: 1, code, message, suggestion}])
}
