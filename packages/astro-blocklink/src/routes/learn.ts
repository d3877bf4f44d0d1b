import type {Logger, Route} from '../astro.js'
import type {Entry} from '../content-store.js'
import type {Notes} from '../notes.js'
import {findHolders} from './holders.js'
import type {Learned, Router} from './router.js'
import type {SiteCode, StaticPage} from './site-code.js'

/** Asks a site's routes for their pages. This runs the site's code, so it happens only if a note needs it. */
export async function learnRoutes(
  code: SiteCode,
  entries: Entry[],
  {router, notes, logger}: {router: Router; notes: Notes; logger: Logger}
): Promise<Learned> {
  const wanted = notes.linkedFiles(entries.map(({file}) => file))
  const others = entries.filter((entry) => !router.isStarlightEntry(entry))
  const isNeeded =
    wanted.size > 0 || others.some(({file}) => notes.isPrivate(notes.host.pathOf(file)))
  const isOwn = ({entrypoint}: Route): boolean =>
    entrypoint.endsWith('.astro') && !/(?:^|\/)@astrojs\/starlight\//.test(entrypoint)

  const silent = router.routes.filter(({isPrerendered}) => !isPrerendered)
  const routes: StaticPage[][] = []
  const pages: StaticPage[] = []
  for (const route of router.routes) {
    if (route.params?.length && !(route.isPrerendered && isNeeded && isOwn(route))) continue
    try {
      const own = await code.pagesOf(route)
      for (const page of own) pages.push(page)
      if (route.isPrerendered && isNeeded && isOwn(route)) routes.push(own)
    } catch (error) {
      silent.push(route)
      logger.warn(`"${route.entrypoint}" could not list its pages: ${(error as Error).message}`)
    }
  }

  const isWanted = (file: string): boolean =>
    wanted.has(file) && !notes.isPrivate(notes.host.pathOf(file))
  const holders = await findHolders(code, {routes, entries: others, isWanted})
  const canTrace = routes.length > 0 && (await code.canTrace())
  const known = new Set([...holders.values()].map(({route}) => route))
  const lost = others.find(({file}) => isWanted(file) && !holders.has(file))
  for (const route of routes.flatMap(([page]) => page?.route ?? [])) {
    const failure = code.failures.get(route)
    if (known.has(route) || (canTrace && !failure)) continue
    silent.push(route)
    if (failure && lost) {
      logger.warn(
        `"${route.entrypoint}" could not be asked whether it holds "${notes.host.pathOf(lost.file)}": ${failure.message}`
      )
    }
  }
  return {entries, holders, pages, silent, isComplete: isNeeded}
}
