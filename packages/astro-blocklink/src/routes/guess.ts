// Guesses URLs where Astro cannot be asked: before it has loaded the content, and for pages that it renders on demand.
import {readFileSync} from 'node:fs'
import {basename} from 'node:path'
import {withoutNoteExtension} from '@blocklink/core/internal'
import {slug} from 'github-slugger'
import type {Route} from '../astro.js'

/** A route that ends in its only parameter, which may therefore be an entry's id. */
export interface Mount {
  route: Route
  /** The part of the URL between Astro's `base` and the id. */
  prefix: string
  code: string
}

export function mountOf(route: Route, file: string): Mount | undefined {
  const match = /^\/([^[]*\/)?\[[^\]]+\]$/.exec(route.pattern)
  if (!match || route.origin !== 'project') return undefined
  return {route, prefix: match[1] ?? '', code: readFileSync(file, 'utf8')}
}

/** Returns the mount that is named after a collection or mentions it, preferring one that renders entries. */
export function guessMount(mounts: Mount[], collection: string): Mount | undefined {
  const isNamed = ({prefix}: Mount): boolean => basename(prefix) === collection
  const rendering = mounts.filter(({code}) => code.includes('render('))
  return (
    rendering.find(isNamed) ??
    rendering.find((mount) => mentions(mount, collection)) ??
    mounts.find(isNamed)
  )
}

export function mentions({code}: Mount, word: string): boolean {
  return ['"', "'", '`'].some((quote) => code.includes(quote + word + quote))
}

/** Returns the id that Astro's `glob()` loader gives a file. */
export function defaultId(path: string): string {
  return withoutNoteExtension(path)
    .split('/')
    .map((segment) => slug(segment))
    .join('/')
    .replace(/\/index$/, '')
}
