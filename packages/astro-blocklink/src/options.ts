import type {Options as CoreOptions} from '@blocklink/core'
import type {ObsidianOption} from '@blocklink/host/internal'

/** The options of every plugin, except for `resolver`, since Astro's cache needs files to watch. */
export interface Options extends Omit<CoreOptions, 'resolver' | 'notes' | 'path'>, ObsidianOption {
  /**
   * The folder of notes, from the project's root. Default: `src/content/docs` with Starlight and otherwise
   * `src`, or the folder that contains the collections if they are elsewhere.
   */
  root?: string | undefined
  /** The part of an entry's URL before its id, including Astro's `base`. Default: that of the collection's route. */
  base?: string | undefined
  /** Fail the build if a page has a diagnostic. The dev server only logs it. Default: `false`. */
  strict?: boolean | undefined
  /** Add Blocklink's stylesheet to every page. Default: `true`. */
  stylesheet?: boolean | undefined
}
