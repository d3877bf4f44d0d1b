import {resolve} from 'node:path'
import {splice} from '@blocklink/core/internal'
import {cleanFrontMatter} from '@blocklink/host/internal'
import {asNote, formulasOf} from '@blocklink/note/internal'
import type {EleventyConfig} from './eleventy.js'
import type {EleventySite} from './site.js'

/** Applies the preset to a note before Liquid or Nunjucks, an excerpt or a feed can see its comments and formulas. */
export function prepareNotes(config: EleventyConfig, {host}: EleventySite): void {
  config.addPreprocessor('blocklink-preset', 'md,markdown', (data, content) => {
    const {page} = data
    for (const key of Object.keys(
      host.note(host.pathOf(resolve(page.inputPath)))?.frontMatter ?? {}
    ))
      if (key in data) data[key] = cleanFrontMatter(host.pluginOptions, data[key])
    for (const key of ['excerpt', 'rawInput'] as const)
      if (typeof page[key] === 'string') page[key] = host.prepareBody(page.inputPath, page[key])
    const text = host.prepareBody(page.inputPath, content)
    if (!/\{[{%#]/.test(text) || !text.includes('$')) return text

    // These pairs start a tag of the template language, and a space between them means nothing in TeX.
    const {outline} = asNote(host.linker.note(page.inputPath, `\n${text}`))
    const spaces = formulasOf(outline).flatMap(({tex, texStart}) => {
      const end = outline.offsets.lineEnd(
        outline.offsets.pointOf(texStart).line + tex.split('\n').length - 1
      )
      const written = outline.markdown.slice(
        texStart,
        tex.includes('\n') ? end : texStart + tex.length
      )
      return Array.from(written.matchAll(/(?<=\{)[{%#]/g), ({index}) => texStart + index)
    })
    return splice(
      outline.markdown,
      spaces.map((start) => ({start, end: start, text: ' '}))
    ).slice(1)
  })
}
