// The links between pages. A large vault has a million, so the rarely needed parts of each are stored as bytes.
import type {Backlink, LinkEnd} from '../types.js'
import type {Stash} from './stash.js'

/** Where a link starts or ends on its page. */
export type PagePosition = [hash: string, block: string | null, heading: string | null]

/** The fields of a `Backlink`, other than those of its two pages. */
type Wording = [
  from: PagePosition,
  line: number,
  to: PagePosition,
  sentence: string,
  start: number,
  end: number
]

export interface Link {
  from: string
  to: string
  embed: boolean
  /** The range of the link's `Wording` in its digest's `wordings`. */
  start: number
  end: number
  /** The revision of the link's entry, or of an earlier entry that had the same links to that page. */
  revision: number
}

export interface WordedLink extends Pick<Link, 'to' | 'embed'> {
  wording: Wording
}

export function packLinks(
  from: string,
  worded: WordedLink[],
  stash: Stash
): {links: Link[]; json: Buffer} {
  const json = stash.keep(worded.map(({wording}) => `${JSON.stringify(wording)}\n`).join(''))
  let end = -1
  const links = worded.map(({to, embed}) => {
    const start = end + 1
    end = json.indexOf(0x0a, start)
    return {from, to, embed, start, end, revision: 0}
  })
  return {links, json}
}

type Titled = Pick<LinkEnd, 'url' | 'title'>

export function backlinkOf(
  link: Link,
  source: Titled & {wordings: Buffer},
  target: Titled
): Backlink {
  const json = source.wordings.toString('utf8', link.start, link.end)
  const [from, line, to, sentence, start, end]: Wording = JSON.parse(json)
  return {
    from: withPlace({path: link.from, url: source.url + from[0], title: source.title, line}, from),
    to: withPlace({path: link.to, url: target.url + to[0], title: target.title}, to),
    embed: link.embed,
    sentence,
    start,
    end
  }
}

function withPlace<T extends LinkEnd>(end: T, [, block, heading]: PagePosition): T {
  if (block !== null) end.block = block
  if (heading !== null) end.heading = heading
  return end
}
