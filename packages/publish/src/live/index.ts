// For Blocklink's own packages, which pin this one's version. Not public interface.
import {follow} from '../follow.js'
import type {Report, SiteOptions} from '../options.js'
import {type Found, LiveSite} from './site.js'

export type {Found}

export interface LiveOptions extends Omit<SiteOptions, 'target' | 'strict'> {
  /** Called at first, and after each change to a file of the vault. */
  onReport(report: Omit<Report, 'changed' | 'failed'>): void
  onError(error: Error): void
}

/** The `html` target of a folder of notes, always up to date. Paths start at the site's base. */
export async function openLiveSite(
  options: LiveOptions
): Promise<{find(path: string): Promise<Found | undefined>; close(): Promise<void>}> {
  let current: LiveSite | undefined
  const {close} = await follow({
    open: () => LiveSite.open(options),
    run(site, touched) {
      const isFirst = site !== current
      current = site
      const {site: _, changed, names, ...report} = site.update()
      const {store} = site.reader
      if (isFirst || changed.size > 0 || touched.some((path) => store.has(path)))
        options.onReport(report)
    },
    onError: options.onError
  })
  return {find: async (path) => current?.find(path), close}
}
