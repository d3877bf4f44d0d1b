// What the preset has in Node. The math libraries are loaded at the first formula that needs them.
import {createRequire} from 'node:module'
import type {Conventions} from '@blocklink/linker/internal'
import {readSettings} from '@blocklink/vault/internal/node'

const require = createRequire(import.meta.url)

export function loadTemml(): typeof import('temml').default {
  return require('temml')
}

export function loadMathJax(): typeof import('./math/mathjax/index.js') | undefined {
  return require('./mathjax.cjs')
}

/** Returns the defaults, the templates and the privacy rules in a vault's own settings. */
export function readVault(
  root: string
): {conventions: Conventions; templates: string[]; privacyFiles: object[]} | undefined {
  const {conventions, templates, privacyFiles, obsidian, config} = readSettings(root)
  // Many repositories leave `.obsidian` out, and Obsidian keeps line breaks by default.
  const lineBreaks = obsidian ? conventions.lineBreaks : (config.obsidian?.lineBreaks ?? true)
  return {conventions: {...conventions, lineBreaks}, templates, privacyFiles}
}
