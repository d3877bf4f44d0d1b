// Makes backlinks, citations and the results of Starlight's search lead to the passages that they quote.
import {passageUrl} from './url.js'

const pagefindResult = '.pagefind-ui__result-inner, .pagefind-ui__result-nested'
const citing = '.blocklink-backlinks .blocklink-citing li > a, .blocklink-citations a'

function addPassage(link: HTMLAnchorElement): void {
  const excerpt = link.closest(pagefindResult)?.querySelector('.pagefind-ui__result-excerpt')
  const quote = excerpt ?? link.closest('li')?.querySelector('.blocklink-sentence')
  if (!quote) return
  const {text, at} = excerpt
    ? sentenceIn(excerpt)
    : {text: quote.textContent ?? '', at: offsetOf(quote, quote.querySelector('mark'))}
  link.setAttribute('href', passageUrl(link.href, text, at))
}

function offsetOf(parent: Element, mark: Element | null): number {
  const range = new Range()
  range.setStart(parent, 0)
  if (mark) range.setEndBefore(mark)
  return range.toString().length
}

/** Pagefind's excerpt runs across blocks, and ends each with a full stop. This returns the sentence with most finds. */
function sentenceIn(excerpt: Element): {text: string; at: number} {
  const marks = [...excerpt.querySelectorAll('mark')].map((mark) => ({
    word: mark.textContent,
    at: offsetOf(excerpt, mark)
  }))
  const sentences = [...(excerpt.textContent ?? '').matchAll(/.+?(?:[.!?:]\s|[。！？]|$)/gs)].map(
    ({0: text, index}) => {
      const inside = marks.filter(({at}) => at >= index && at < index + text.length)
      return {
        text,
        at: (inside[0]?.at ?? index) - index,
        count: [...new Set(inside.map(({word}) => word?.toLowerCase()))].join('').length
      }
    }
  )
  return sentences.sort((left, right) => right.count - left.count)[0] ?? {text: '', at: 0}
}

/** A link to a block with an id seldom needs more, so it keeps its URL until it is followed. */
export function addPassages(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>(citing))
    if (!link.search && !link.hash.startsWith('#%5E')) addPassage(link)
}

/** Pagefind reuses its links for other results, so they get their words when they are followed or copied. */
export function onActivate({target}: Event): void {
  const link = (target as Element).closest?.<HTMLAnchorElement>(
    `${citing}, .pagefind-ui__result-link`
  )
  if (link) addPassage(link)
}
