import {resolve} from 'node:path'

interface Page {
  source: string
  permalink: string
}

/** The content that the docs, blog and pages plugins load. It includes drafts only in the dev server. */
type Content =
  | {
      loadedVersions?: Array<{isLast: boolean; docs: Page[]}>
      blogPosts?: Array<{metadata: Page}>
    }
  | Array<Partial<Page> | undefined>
  | null
  | undefined

/** The content of all plugins, by their names and ids. */
export type AllContent = Record<string, Record<string, unknown>>

/** Returns the URL of each file that has a page. The default version of the docs comes before the others. */
export function routesOf(allContent: AllContent, siteDir: string): Map<string, string> {
  const routes = new Map<string, string>()
  for (const content of Object.values(allContent).flatMap(Object.values)) {
    for (const page of pagesOf(content)) {
      if (typeof page?.source !== 'string' || typeof page.permalink !== 'string') continue
      routes.set(resolve(siteDir, page.source.replace(/^@site\//, '')), page.permalink)
    }
  }
  return routes
}

function pagesOf(content: Content): Array<Partial<Page> | undefined> {
  if (Array.isArray(content)) return content
  const versions = content?.loadedVersions?.toSorted((a, b) => Number(b.isLast) - Number(a.isLast))
  return (
    versions?.flatMap(({docs}) => docs) ?? content?.blogPosts?.map(({metadata}) => metadata) ?? []
  )
}
