import {PublishError} from '../error.js'
import type {SiteTarget} from '../site/details.js'
import type {PublishTarget} from '../types.js'

/** The targets that come with Blocklink. */
export type TargetName = 'html' | 'markdown' | 'starlight' | 'hugo' | 'client'

/** Each target is loaded on demand, since highlighting and math are slow to load. */
const targets: Partial<Record<TargetName, () => Promise<SiteTarget>>> = {
  html: async () => (await import('./html/index.js')).html,
  hugo: async () => (await import('./hugo/index.js')).hugo,
  starlight: async () => (await import('./starlight/index.js')).starlight,
  markdown: async () => (await import('./markdown.js')).markdown,
  client: async () => (await import('./client.js')).client
}

export async function loadTarget(target: TargetName | PublishTarget): Promise<SiteTarget> {
  if (typeof target !== 'string') {
    if (typeof target.files === 'function') return target
    throw new PublishError('A target must be a name, or an object with a `files` function')
  }
  const load = Object.hasOwn(targets, target) ? targets[target] : undefined
  if (!load)
    throw new PublishError(
      `There is no target "${target}". There are: ${Object.keys(targets).join(', ')}`
    )
  return load()
}
