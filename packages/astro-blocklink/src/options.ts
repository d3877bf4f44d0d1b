import type {Options as CoreOptions} from '@blocklink/core'

/** The options of every plugin, but for `resolver`: Astro's cache needs files to watch. */
export interface Options extends Omit<CoreOptions, 'resolver'> {
  /**
   * The folder of notes, from the project's root. Default: `src/content/docs` with Starlight, else
   * `src`; or the folder that holds the collections, if they lie elsewhere.
   */
  root?: string | undefined
  /**
   * What comes before the id of a collection's entry in its URL, Astro's `base` included. Default:
   * that of the route which renders the collection.
   */
  base?: string | undefined
  /** Fail the build if a page has a diagnostic. The dev server only logs it. Default: `false`. */
  strict?: boolean | undefined
  /** Add Blocklink's stylesheet to every page. Default: `true`. */
  stylesheet?: boolean | undefined
}
