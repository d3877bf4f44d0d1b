import {
  type Element,
  elementToHtml,
  type Splice,
  scanWikilink,
  sizeInAlt
} from '@blocklink/core/internal'
import {linkSpans} from '../outline/link-spans.js'
import type {Step} from './step.js'

const bareSize = /!\[\d+(?:x\d+)?\]/
const youTubeHost = /^(?:(?:www|m|music)\.)?youtube(?:-nocookie)?\.com$|^youtu\.be$/

/** Turns an image of a YouTube video into a player, and a description that is only a number into a size. */
export const rewriteImages: Step = {
  applies: (markdown, {videos, rendersVideos, imageSizes}) =>
    hasImage(markdown) &&
    ((videos && !rendersVideos && markdown.includes('youtu')) ||
      (imageSizes && bareSize.test(markdown))),
  run: (outline, _, {videos, rendersVideos, imageSizes}) =>
    linkSpans(outline)
      .flatMap(({request, start, end, text}): Splice[] => {
        if (request.type !== 'markdown' || !request.embed) return []
        const alt = request.alt ?? ''
        const isSize = imageSizes && /^\d+(?:x\d+)?$/.test(alt)
        // A player inside a link could not be played.
        const isVideo = videos && !rendersVideos && request.place !== 'label'
        const player = isVideo && playerOf(request.url, isSize ? `|${alt}` : alt)
        // Without the span, a tag at the start of a paragraph would turn all its lines into raw HTML.
        const html = player && `<span>${elementToHtml(player).replaceAll('|', '&#124;')}</span>`
        if (html) return [{start, end, text: html}]
        const isInline = /^[([]/.test(outline.markdown.slice(start + alt.length + 3, end))
        const bar = text.place === 'cell' ? '\\|' : '|'
        return isSize && isInline ? [{start: start + 2, end: start + 2, text: bar}] : []
      })
      .sort((left, right) => left.start - right.start)
}

/** Returns true if the text has a `![` that does not start a wikilink embed. */
function hasImage(markdown: string): boolean {
  for (let at = markdown.indexOf('!['); at >= 0; at = markdown.indexOf('![', at + 2)) {
    const end = scanWikilink(markdown, at + 1)?.end
    if (end === undefined || markdown[end] === '(' || markdown[end] === '[') return true
  }
  return false
}

/** Returns the URL of YouTube's player that sets no cookie until it plays, if a URL is that of a video. */
function playerUrl(written: string): string | undefined {
  if (!URL.canParse(written)) return undefined
  const {hostname, pathname, searchParams, hash} = new URL(written)
  if (!youTubeHost.test(hostname)) return undefined
  const path = hostname === 'youtu.be' ? /^\/([^/]+)/ : /^\/(?:embed|shorts|live|v)\/([^/]+)/
  const id = path.exec(pathname)?.[1] ?? searchParams.get('v') ?? ''
  const list = searchParams.get('list') ?? ''
  const isId = (text: string): boolean => /^[\w-]+$/.test(text)
  if (!isId(id) && !isId(list)) return undefined

  const time = searchParams.get('t') ?? searchParams.get('start') ?? hash.replace(/^#t=/, '')
  const [, hours = 0, minutes = 0, seconds = 0] =
    /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s?)?$/.exec(time) ?? []
  const start = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
  const query = [isId(list) && `list=${list}`, start > 0 && `start=${start}`]
    .filter(Boolean)
    .join('&')
  return `https://www.youtube-nocookie.com/embed/${isId(id) ? id : 'videoseries'}${query && `?${query}`}`
}

/** Returns the player for an image of a YouTube video. `size` is for an image whose description has lost it. */
export function playerOf(
  url: string,
  description: string,
  size: {width?: unknown; height?: unknown} = {}
): Element | undefined {
  const src = playerUrl(url)
  if (!src) return undefined
  const given = size.width ? `|${size.width}${size.height ? `x${size.height}` : ''}` : ''
  const {
    alt = description,
    width = '640',
    height,
    style = ''
  } = sizeInAlt(description + given) ?? {}
  const attributes = {
    class: 'blocklink-video',
    src,
    title: alt.replace(/\s+/g, ' ') || 'YouTube video',
    width,
    // The style is inline, since a host may not load Blocklink's stylesheet.
    style: `aspect-ratio:${height ? `${width}/${height}` : '16/9'};max-width:100%;height:auto;border:0;${style}`,
    loading: 'lazy',
    referrerpolicy: 'strict-origin-when-cross-origin',
    allowfullscreen: ''
  }
  return {tag: 'iframe', attributes}
}
