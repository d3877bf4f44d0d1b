/** The query parameter that has a passage's words. The fragment still names the heading or block around it. */
export const parameter = 'passage'

/** Returns a URL that leads to a passage. `at` is the offset in `text` of its most telling words. */
export function passageUrl(href: string, text: string, at = 0): string {
  const start = Math.max(Math.min(at - 20, text.length - 80), 0)
  const words = text
    .slice(start, start + 80)
    .replace(/[^\p{L}\p{M}\p{N}…\\]+/gu, ' ')
    .trim()
  const url = new URL(href, location.href)
  if (words) url.searchParams.set(parameter, words)
  return url.origin === location.origin ? url.pathname + url.search + url.hash : url.href
}
