import type {Reference} from '../contract/types.js'
import {extensionOf} from '../links/path.js'
import {encodeFragment} from '../links/url.js'
import type {Element} from './element.js'

type MediaTag = 'img' | 'audio' | 'video' | 'iframe'

const extensions: Record<MediaTag, string> = {
  img: 'apng avif bmp gif ico jpeg jpg png svg webp',
  audio: '3gp aac flac m4a mp3 oga ogg opus wav',
  video: 'm4v mkv mov mp4 ogv webm',
  iframe: 'pdf'
}

const tags = new Map(
  Object.entries(extensions).flatMap(([tag, list]) =>
    list.split(' ').map((extension) => [extension, tag as MediaTag])
  )
)

/** The element that shows a file, if a browser has one. */
export function mediaTag(path: string): MediaTag | undefined {
  return tags.get(extensionOf(path))
}

/** The attributes for `300`, `300x200` or `50%`. */
function sizeOf(text: string): Element['attributes'] | undefined {
  const [, width, height] =
    /^(\d+(?:\.\d+)?)(?:px)?(?:\s*x\s*(\d+(?:\.\d+)?)(?:px)?)?$/.exec(text) ?? []
  const whole = (pixels: string): string =>
    pixels.includes('.') ? String(Math.round(Number(pixels))) : pixels
  if (width) return {width: whole(width), ...(height && {height: whole(height)})}
  return /^\d+(?:\.\d+)?(?:%|r?em|vw)$/.test(text) ? {style: `width:${text}`} : undefined
}

/** The attributes for a Markdown image whose description ends in a size: `![A jug|120](jug.png)`. */
export function sizeInAlt(alt: string): Element['attributes'] | undefined {
  const bar = alt.lastIndexOf('|')
  const size = bar < 0 ? undefined : sizeOf(alt.slice(bar + 1).trim())
  return size && {alt: alt.slice(0, bar).replace(/\\$/, '').trim(), ...size}
}

/** The element for `![[file#fragment|300x200|center|alt]]`; the label's parts go in any order. */
export function mediaElement(
  tag: MediaTag,
  url: string,
  {name, fragment, label}: Reference
): Element {
  const attributes: Element['attributes'] = {
    src: fragment ? `${url}#${encodeFragment(fragment)}` : url
  }
  const words = []

  for (const part of label?.split('|') ?? []) {
    const value = part.trim()
    const size = sizeOf(value)
    if (size) {
      Object.assign(attributes, size)
    } else if (/^(?:left|center|right)$/.test(value)) {
      attributes.class = `blocklink-${value}`
    } else if (value) {
      words.push(part)
    }
  }

  const description = words.join('|').trim() || name.slice(name.lastIndexOf('/') + 1)
  if (tag === 'img') {
    attributes.alt = description
  } else if (tag === 'iframe') {
    const height = /(?:^|&)height=(\d+)/.exec(fragment ?? '')?.[1]
    if (height) attributes.height = height
    attributes.class = `blocklink-pdf ${attributes.class ?? ''}`.trim()
    attributes.title = description
  } else {
    attributes.controls = ''
    attributes['aria-label'] = description
  }
  return {tag, attributes}
}
