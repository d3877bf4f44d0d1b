import {createRequire} from 'node:module'
import type {Context} from './host.js'
import type {Options} from './options.js'

export type {Diagnostic} from '@blocklink/core'
export type {Options}

/** Add block anchors, wikilinks and embeds to a site's docs, blog and pages. */
function blocklink(context: unknown, options?: unknown): {name: string} {
  // Docusaurus transpiles all that a plugin imports, on each load. Node's own `require` is spared.
  const plugin: typeof import('./plugin.js') = createRequire(import.meta.url)('./plugin.js')
  return plugin.createPlugin(context as Context, (options ?? {}) as Options)
}

export {blocklink as default, blocklink as 'module.exports'}
