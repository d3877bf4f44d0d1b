import type {Options as PluginOptions} from '@blocklink/core'
import type {ObsidianOption} from '@blocklink/host/internal'

/** The options of every plugin, except for `resolver`, since the notes are Eleventy's pages. */
export interface Options
  extends Omit<PluginOptions, 'resolver' | 'notes' | 'path'>,
    ObsidianOption {
  /** The folder of notes: the input folder, or one inside or around it. Default: the input folder. */
  root?: string | undefined
  /** The prefix of every URL. Default: `pathPrefix`, or none if `HtmlBasePlugin` adds that. */
  base?: string | undefined
  /** Set each heading's id to its slug, unless another plugin does. Default: `true`. */
  headingIds?: boolean | undefined
  /** Write `/blocklink.css`, and link it from every page. Default: `true`. */
  stylesheet?: boolean | undefined
}
