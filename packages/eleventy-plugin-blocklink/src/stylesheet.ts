import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import {fileUrl, isNotePath} from '@blocklink/core/internal'
import {isFile} from '@blocklink/vault/internal/node'
import type {EleventyConfig} from './eleventy.js'

const name = 'blocklink.css'

/** Writes the stylesheet to the output folder, and links it from every page. */
export function addStylesheet(config: EleventyConfig, sources: string[]): void {
  config.addTransform('blocklink-stylesheet', function (html) {
    const {inputPath, outputPath} = this.page
    if (!outputPath || !/\.html?$/.test(outputPath) || this.baseHref) return html
    // HtmlBasePlugin has already processed the page, so it will not add the path prefix to this link.
    const href =
      config.getFilter('htmlBaseUrl')?.call(this, `/${name}`) ?? fileUrl(name, config.pathPrefix)
    const link = `<link rel="stylesheet" href="${href}">`
    const at = html.search(/<\/head\s*>|<body[\s>]/i)
    if (at >= 0) return `${html.slice(0, at)}${link}\n${html.slice(at)}`
    // A note with no layout has no head.
    return isNotePath(inputPath) ? `${html}${link}\n` : html
  })

  config.on('eleventy.after', ({outputMode, results}) => {
    if (outputMode !== 'fs' || results.length === 0) return
    const css = sources.map((source) => readFileSync(source, 'utf8')).join('\n')
    const file = resolve(config.directories.output, name)
    // Writing it again would make the dev server reload the page.
    if (isFile(file) && readFileSync(file, 'utf8') === css) return
    mkdirSync(dirname(file), {recursive: true})
    writeFileSync(file, css)
  })
}
