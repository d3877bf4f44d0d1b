import {extname, resolve} from 'node:path'
import type {Diagnostic} from '@blocklink/core'
import {isMarkedPrivate} from '@blocklink/note/internal'
import type {EleventyConfig, PageData} from './eleventy.js'
import type {Site} from './site.js'

/** Keep Eleventy from building private notes, and let it build those of Obsidian Publish. */
export function screenNotes(
  config: EleventyConfig,
  site: Site,
  report: (diagnostic: Diagnostic) => void
): void {
  let previewsDrafts = false
  config.on('eleventy.before', ({runMode}) => {
    // Eleventy's guide has a preprocessor of this name, which shows drafts to their author.
    previewsDrafts = runMode !== 'build' && 'drafts' in config.preprocessors
  })

  config.addPreprocessor('blocklink-notes', '*', (data) => {
    const path = site.pathOf(resolve(data.page.inputPath))
    const note = site.store.note(path ?? '')
    if (!note) return undefined
    if (needsSlash(data) && !config.errorReporting?.allowMissingExtensions) data.permalink += '/'
    if (previewsDrafts && data.draft) return undefined

    // A note that is private by accident must not vanish without a word.
    if (note.head.problem?.hides) note.diagnostics.forEach(report)
    // The vault sees front matter, but not the rest of the data cascade.
    return isMarkedPrivate(data) || site.store.isPrivate(note.path) ? false : undefined
  })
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
