import type {Options as CoreOptions} from '@blocklink/core'
import type {ObsidianOption} from '@blocklink/host/internal'

/** The options of every plugin, except for those that follow from VitePress's config. */
export interface Options
  extends Omit<CoreOptions, 'base' | 'resolver' | 'notes' | 'path' | 'root'>,
    ObsidianOption {
  /** Fail the build if a page has a diagnostic. The dev server only logs it. Default: `false`. */
  strict?: boolean | undefined
  /** Add Blocklink's stylesheet to every page. Default: `true`. */
  stylesheet?: boolean | undefined
}

export function validate(options: CoreOptions): void {
  const key = (['base', 'resolver', 'root'] as const).find((name) => options[name] !== undefined)
  if (key) {
    throw new TypeError(
      `Blocklink takes no \`${key}\` in VitePress: it uses the site's \`srcDir\` and \`base\`. For other notes, use markdown-it-blocklink`
    )
  }
}
