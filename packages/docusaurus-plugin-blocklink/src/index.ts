import {createRequire} from 'node:module'
import type {Context} from './host.js'
import type {Options} from './options.js'

export type {Diagnostic} from '@blocklink/core'
export type {Options}

/** Adds block anchors, wikilinks and embeds to a site's docs, blog and pages. */
function blocklink(context: unknown, options?: unknown): {name: string} {
  // Docusaurus transpiles a plugin's imports on each load, but not what Node's own `require` loads.
  const plugin: typeof import('./plugin.js') = createRequire(import.meta.url)('./plugin.js')
  return plugin.createPlugin(context as Context, (options ?? {}) as Options)
}

export {blocklink as default, blocklink as 'module.exports'}
