import type {Options as PluginOptions} from '@blocklink/core'

/** The options of every plugin, but for `resolver`: Eleventy's pages are the notes. */
export interface Options extends Omit<PluginOptions, 'resolver'> {
  /** The folder of notes: the input folder, or one inside or around it. Default: the input folder. */
  root?: string | undefined
  /** What comes before every URL. Default: `pathPrefix`, or nothing if `HtmlBasePlugin` adds it. */
  base?: string | undefined
  /** Give headings their slug as id, unless another plugin does. Default: `true`. */
  headingIds?: boolean | undefined
  /** Write `/blocklink.css`, and link it from every page. Default: `true`. */
  stylesheet?: boolean | undefined
}
