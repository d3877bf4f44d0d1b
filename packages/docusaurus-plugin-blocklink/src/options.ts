import type {Options as CoreOptions} from '@blocklink/core'
import type {ObsidianOption} from '@blocklink/host/internal'

/** The options of every plugin, except for those that Docusaurus decides. */
export interface Options
  extends Omit<CoreOptions, 'base' | 'resolver' | 'notes' | 'path'>,
    ObsidianOption {
  /**
   * A folder, relative to the site, that contains several content folders or attachments beside them, and is
   * treated as one vault. Default: each content folder is a vault, and names are looked up in all of them.
   */
  root?: string | undefined
}

export function validate(options: CoreOptions): void {
  if (options.base !== undefined) {
    throw new TypeError('Blocklink takes no `base` in Docusaurus: it uses the site’s `baseUrl`')
  }
  if (options.resolver !== undefined) {
    throw new TypeError(
      'Blocklink takes no `resolver` in Docusaurus: it uses the site’s routes. For your own, use remark-blocklink'
    )
  }
}
