import {extname, resolve} from 'node:path'
import type {FrontMatter} from '@blocklink/core'
import {privateFlagOf} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import {computedFlags} from './computed.js'
import type {EleventyConfig, PageData} from './eleventy.js'
import type {EleventySite} from './site.js'

/** Stops Eleventy from building private notes, and makes the permalinks of Obsidian Publish valid for it. */
export function screenNotes(config: EleventyConfig, site: EleventySite): void {
  let isPreview = false
  /** The data of each note that will get a page. Eleventy later adds computed data to these objects. */
  const passed = new Map<string, PageData>()
  // Where a site has a rule of its own for drafts, that decides whether a preview shows them.
  const previewsDrafts = ({eleventyComputed}: PageData): boolean =>
    isPreview &&
    [
      ...site.api.preprocessors,
      (eleventyComputed as {permalink?: unknown} | undefined)?.permalink
    ].some((code) => /draft/i.test(String(code)))
  const isHidden = (data: PageData): boolean =>
    privateFlagOf(previewsDrafts(data) ? withoutDraft(data) : data) !== undefined

  let hasWarned = false
  /** The site may have a rule for drafts that was not detected, and then its author expects the page. */
  function warnOfDraft(path: string): void {
    if (hasWarned) return
    hasWarned = true
    site.api.warn(
      `Drafts such as "${path}" get no page in this preview. They do if the code of a preprocessor names \`draft\`, as in Eleventy's own recipe for drafts`
    )
  }

  config.on('eleventy.before', ({runMode}) => {
    isPreview = runMode !== 'build'
  })

  config.addPreprocessor('blocklink-notes', '*', async (data) => {
    const path = site.pathOf(resolve(data.page.inputPath))
    const written = site.store.note(path ?? '')
    if (!written) return undefined
    if (needsSlash(data) && !site.api.allowsMissingExtensions) data.permalink += '/'

    const {page, collections, eleventy, pkg, backlinks, eleventyComputed, ...cascade} = data
    const own = written.head.isOpaque ? cascade : written.frontMatter
    if (data.draft && previewsDrafts(data)) site.setFrontMatter(written, withoutDraft(own))
    else if (written.head.isOpaque) site.setFrontMatter(written, own)

    const note = site.store.note(written.path) as Note
    site.host.report(site.host.whyWithheld(note.path))
    // The vault sees front matter, but not the rest of the data cascade.
    const flags = {...data, ...(await computedFlags(data))}
    if (site.store.isPrivate(note.path) || isHidden(flags)) {
      if (isPreview && isOnlyDraft(flags) && !previewsDrafts(data)) warnOfDraft(note.path)
      return false
    }
    passed.set(note.path, data)
    return undefined
  })

  config.on('eleventy.contentMap', () => {
    const late = [...passed].filter(([, data]) => data.page.url && isHidden(data))
    passed.clear()
    if (late.length === 0) return
    const names = late.map(([path]) => `"${path}"`).join(', ')
    throw new Error(
      `eleventyComputed makes ${names} private too late to leave out. Set the flag by a function that needs no collection, or compute \`permalink: false\` too`
    )
  })
}

function isOnlyDraft(data: FrontMatter): boolean {
  return privateFlagOf(data) !== undefined && privateFlagOf(withoutDraft(data)) === undefined
}

function withoutDraft({draft, ...rest}: FrontMatter): FrontMatter {
  return rest
}

/** Eleventy refuses `permalink: tea`, which would be a file with no extension. */
function needsSlash(data: PageData): data is PageData & {permalink: string} {
  const {permalink, eleventyAllowMissingExtension} = data
  return (
    typeof permalink === 'string' &&
    /^[^{]*[^{/]$/.test(permalink) &&
    extname(permalink) === '' &&
    !/(?:^|\/)(?:_redirects|_headers|\.htaccess)$/.test(permalink) &&
    !eleventyAllowMissingExtension
  )
}
