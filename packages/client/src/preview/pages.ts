const pages = new Map<string, Promise<{page: Document; url: string} | undefined>>()

/** After a router has moved on, the pages may have changed. */
export function forgetPages(): void {
  pages.clear()
}

/** What the spellings of one page's URL have in common. */
export function pageKey(url: string): string {
  const {origin, pathname} = new URL(url, location.href)
  return origin + decode(pathname).replace(/(?:\/index)?\.html$|\/$/, '')
}

export function idIn(url: string): string {
  return decode(new URL(url, location.href).hash.slice(1))
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

async function fetchPage(url: string): Promise<{page: Document; url: string} | undefined> {
  const response = await fetch(url, {mode: 'same-origin'})
  if (!response.ok || !response.headers.get('content-type')?.includes('html')) {
    await response.body?.cancel()
    return undefined
  }
  const page = new DOMParser().parseFromString(await response.text(), 'text/html')
  const base = page.querySelector('base[href]')?.getAttribute('href') ?? ''
  return {page, url: new URL(base, response.url).href}
}

export async function pageAt(link: HTMLAnchorElement): ReturnType<typeof fetchPage> {
  if (pageKey(link.href) === pageKey(location.href) && link.search === location.search)
    return {page: document, url: document.baseURI}
  const url = link.origin + link.pathname + link.search
  const page = pages.get(url) ?? fetchPage(url).catch(() => void pages.delete(url))
  pages.set(url, page)
  return page
}
