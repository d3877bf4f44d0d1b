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
    const pixels = /^(\d+)(?:px)?(?:\s*x\s*(\d+)(?:px)?)?$/.exec(value)
    if (pixels?.[1]) {
      attributes.width = pixels[1]
      if (pixels[2]) attributes.height = pixels[2]
    } else if (/^\d+(?:\.\d+)?(?:%|r?em|vw)$/.test(value)) {
      attributes.style = `width:${value}`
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
