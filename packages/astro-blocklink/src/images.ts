import {dirname} from 'node:path'
import {encodePath} from '@blocklink/core/internal'
import {isFile, pathFromFolder} from '@blocklink/vault/internal/node'
import type {Image} from 'mdast'

const formats = /\.(?:a?png|avif|gif|jpe?g|svg|tiff|webp)$/i

/**
 * Whether Astro's image pipeline can process a file. The pipeline imports it, so its name must be a valid specifier.
 */
export function canOptimize(file: string, path: string): boolean {
  return formats.test(file) && !/[#?%\\]/.test(path) && isFile(file)
}

/** Returns the URL by which Astro finds an image. It is relative to the page, even if the image is in an embed. */
export function importUrl(page: string, file: string): string {
  return encodePath(pathFromFolder(dirname(page), file).replace(/^(?!\.\.\/)/, './'))
}

/** Returns an image's attributes in the form that the pipeline needs. */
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
