import {resolve} from 'node:path'
import {pathFromFolder} from '@blocklink/vault/internal/node'
import type {EleventyConfig} from './eleventy.js'
import type {EleventySite} from './site.js'

/** Watching every file would start a build for each line of a log that is kept in the project. */
const attachments = '*.{avif,gif,jpeg,jpg,png,svg,webp,m4a,mp3,ogg,wav,mov,mp4,webm,pdf}'

/** Makes `--watch` and `--serve` detect changes in the vault. */
export function watchVault(config: EleventyConfig, site: EleventySite): void {
  const {input, output} = config.directories
  const root = pathFromFolder('.', site.vault.root) || '.'
  config.addWatchTarget(`${root}/**/${attachments}`)
  if (resolve(output) !== resolve(input))
    config.watchIgnores.add(`${pathFromFolder('.', output)}/**`)

  // When it watches a folder above the project, Eleventy 3.1 gets the path of every changed file wrong, and so
  // invalidates nothing. A full restart does.
  if (/^\.\.(?:\/|$)/.test(root)) {
    config.setUseTemplateCache(false)
    site.api.resetOnEveryChange()
  }
}
