// This entry is for Blocklink's own packages, which pin this one's version. It is not a public interface.
import {follow} from '../follow.js'
import type {Report, SiteOptions} from '../options.js'
import {type Found, LiveSite} from './site.js'

export type {Found}

export interface LiveOptions extends Omit<SiteOptions, 'target' | 'strict'> {
  /** Called at the start, and after each change to a file of the vault. */
  onReport(report: Omit<Report, 'changed' | 'failed'>): void
  /** Called when the site cannot be brought up to date. Until it can, `find` returns that error. */
  onError(error: Error): void
  onWarning(error: Error): void
}

/** Opens the `html` target of a folder of notes, and keeps it up to date. Paths are relative to the site's base. */
export async function openLiveSite(
  options: LiveOptions
): Promise<{find(path: string): Promise<Found | undefined>; close(): Promise<void>}> {
  let current: LiveSite | Error | undefined
  const {close} = await follow({
    open: () => LiveSite.open(options),
    run(site, isForced) {
      const {site: _, changed, names, ...report} = site.update()
      current = site
      if (isForced || changed.size > 0) options.onReport(report)
    },
    onError(error) {
      // No page is served, since any of them may belong to a note that has become private.
      current = error
      options.onError(error)
    },
    onWarning: options.onWarning
  })
  return {
    find: async (path) => (current instanceof Error ? {error: current} : current?.find(path)),
    close
  }
}
