import {copyFileSync, existsSync, mkdirSync, readFileSync, statSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {decodeUrl} from '@blocklink/core/internal'
import type {Site} from './site.js'
import {usesOf} from './survey.js'

/** Copy the attachments of the pages that Astro made, and check that these are the pages we expected. */
export function finishBuild(site: Site, out: string): void {
  const {notes, report} = site
  const pages = site.pages().map((path) => ({path, ...usesOf(notes, path)}))
  const built = builtPages(site, out)
  const published = pages.filter(({path}) => built.has(path))
  const attachments = new Map<string, string>()

  for (const {path, files, images, diagnostics} of published) {
    const isPrivate = notes.isPrivate(path)
    for (const [url, file] of isPrivate ? [...files, ...images] : files) attachments.set(url, file)
    if (isPrivate) {
      const message = 'This note is private, but the site has a page for it'
      warn(
        site,
        path,
        'private-page',
        message,
        'Set `draft: true`, and filter drafts in your route'
      )
    } else if (!site.rendered.has(path)) {
      for (const diagnostic of diagnostics) report.add(diagnostic)
    }
  }
  for (const [url, path] of attachments) copy(site, path, url, out)

  const lacksPage = (path: string): boolean => !built.has(path) && !!notes.addressOf(path)
  const embedded = new Set(published.flatMap(({embeds}) => [...embeds].filter(lacksPage)))
  const linked = published.flatMap(({targets}) => targets.filter(lacksPage))
  // If its page is elsewhere, the attachments are missing there.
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
  const {diagnostics} = report
  if (site.options.strict && diagnostics.length > 0) {
    const count = diagnostics.length === 1 ? 'a problem' : `${diagnostics.length} problems`
    throw Object.assign(new Error(`The notes have ${count}, and \`strict\` is on`), {diagnostics})
  }
}

/** The notes that have a page. Where the output cannot tell, all but private ones. */
function builtPages(site: Site, out: string): Set<string> {
  const {notes, router} = site
  const pages = site.pages()
  const urls = new Set(
    pages.filter((path) => !notes.isPrivate(path)).map((path) => notes.addressOf(path)?.url)
  )
  return new Set(
    pages.filter((path) => {
      const address = notes.addressOf(path)
      const name = address?.isPrerendered ? router.outputPathOf(address.url) : undefined
      // The page at a draft's URL may be another note's.
      if (notes.isPrivate(path) && (name === undefined || urls.has(address?.url))) return false
      if (name === undefined) return true
      return [name, `${name}.html`, `${name}/index.html`].some((file) => isFile(join(out, file)))
    })
  )
}

function copy(site: Site, path: string, url: string, out: string): void {
  const name = site.router.outputPathOf(url)
  if (name === undefined) return
  const [from, to] = [site.notes.fileOf(path), join(out, name)]
  if (!existsSync(to)) {
    mkdirSync(dirname(to), {recursive: true})
    copyFileSync(from, to)
  } else if (!isFile(to) || !readFileSync(from).equals(readFileSync(to))) {
    const message = `The site has something else at ${decodeUrl(url)}, so this file is not copied`
    warn(site, path, 'duplicate-url', message, 'Rename one of them')
  }
}

function warn(site: Site, path: string, code: string, message: string, suggestion: string): void {
  site.report.add({path, line: 1, column: 1, code, message, suggestion})
}

function isFile(file: string): boolean {
  return existsSync(file) && statSync(file).isFile()
}
