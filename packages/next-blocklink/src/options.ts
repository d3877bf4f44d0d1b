import type {Options as CoreOptions} from '@blocklink/core'
import type {ObsidianOption} from '@blocklink/host/internal'

/** The options of every plugin, except for `resolver` and `notes`, since the bundler's cache needs files to watch. */
export interface Options extends Omit<CoreOptions, 'resolver' | 'notes' | 'path'>, ObsidianOption {
  /** The folder of notes, from the project's folder. */
  root: string
  /** The route of the notes, without Next's `basePath`. Default: `'/'`. */
  base?: string | undefined
  /** Set each heading's id to its slug. Default: only on pages whose headings a link names. */
  headingIds?: boolean | undefined
  /** Fail the build if a page has a diagnostic. The dev server only logs it. Default: `false`. */
  strict?: boolean | undefined
  /** Import Blocklink's stylesheet in the pages that need it. Default: `true`. */
  stylesheet?: boolean | undefined
}
