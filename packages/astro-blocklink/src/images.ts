import {dirname} from 'node:path'
import {encodePath} from '@blocklink/core/internal'
import {isFile, wayTo} from '@blocklink/vault/internal/node'
import type {Image} from 'mdast'

const formats = /\.(?:a?png|avif|gif|jpe?g|svg|tiff|webp)$/i

/** Whether Astro's image pipeline can take a file. It imports it, so its name must be a specifier. */
export function canOptimize(file: string, path: string): boolean {
  return formats.test(file) && !/[#?%\\]/.test(path) && isFile(file)
}

/** The URL by which Astro finds an image: from the page, even if an embed brought it there. */
export function importUrl(page: string, file: string): string {
  return encodePath(wayTo(dirname(page), file).replace(/^(?!\.\.\/)/, './'))
}

/** An image's attributes as the pipeline needs them. */
export function pipelineData({data}: Readonly<Image>): Image['data'] {
  const {className, ...properties} =
    (data as {hProperties?: Record<string, unknown>} | undefined)?.hProperties ?? {}
  // Under Sätteri, Astro would print `className` as an attribute too.
  if (className) properties.class = [className].flat().join(' ')
  for (const key of ['width', 'height'])
    if (properties[key]) properties[key] = Number(properties[key])
  // Astro adds the height in pixels, which a width in per cent would distort.
  if (String(properties.style).startsWith('width:')) properties.style += ';height:auto'
  return {...data, hProperties: properties} as Image['data']
}
