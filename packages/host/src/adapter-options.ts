import {createRequire} from 'node:module'
import type {Options} from '@blocklink/core'
import {type ObsidianOptions, obsidian} from '@blocklink/obsidian'

/** The option that every adapter has for Obsidian's Markdown. */
export interface ObsidianOption {
  /**
   * Render Obsidian's comments, math, callouts and marks. An object has the switches of `@blocklink/obsidian`.
   * Default: off, with a notice if a comment is published. `false` also turns that notice off.
   */
  obsidian?: boolean | ObsidianOptions | undefined
}

/** Returns an adapter's options with the preset that `obsidian` asks for. */
export function withPreset<T extends ObsidianOption & Pick<Options, 'preset'>>(options: T): T {
  const given = options.obsidian
  return given ? {...options, preset: obsidian(given === true ? {} : given)} : options
}

/** Returns the files of the stylesheets that a site's pages need. Under pnpm, the site cannot import them by name. */
export function stylesheetsFor({preset}: Pick<Options, 'preset'>): string[] {
  const {resolve} = createRequire(import.meta.url)
  return ['core', ...(preset ? ['obsidian'] : [])].map((name) =>
    resolve(`@blocklink/${name}/style.css`)
  )
}

/** Throws if options have no `root`. `user` names what needs it. */
export function checkRoot(options: Pick<Options, 'root'> | undefined, user: string): void {
  if (typeof options?.root !== 'string')
    throw new TypeError(`${user} needs \`root\`, the folder of notes`)
}
