import type {Options, Resolver} from '@blocklink/core'
import {filesOf, type Platform, vaultMethodsOf} from '@blocklink/linker/internal'
import {converter, nearMarker} from '@blocklink/note/internal'
import {privacyWarnings} from '../privacy/problems.js'
import {resolverOf} from '../resolver.js'
import {Store} from '../store.js'
import {clashFinder} from '../url-clashes.js'
import {DiskSource} from './source.js'

/** Some hosts make a processor for each page, and one warning is enough. */
const warned = new Set<string>()

/** The features that the plugins have only in Node. */
export const platform: Platform = {openRoot, openNotes, warn, converter, nearMarker}

/** Opens the folder of a plugin's option `root`, and warns about privacy options that have no effect. */
function openRoot(root: string, options: Options): Resolver {
  const store = new Store(options)
  const source = new DiskSource(root, store, true)
  store.source = source
  const key = JSON.stringify([source.root, options.exclude, options.optIn])
  if (!warned.has(key)) {
    warned.add(key)
    for (const warning of privacyWarnings([store])) warn(`In "${source.root}": ${warning}`)
  }
  return resolverFor(store)
}

function openNotes(notes: Readonly<Record<string, string>>, options: Options): Resolver {
  const store = new Store(options)
  for (const [path, data] of filesOf(notes)) store.put(path, {data})
  return resolverFor(store)
}

/** Without a host kit, nothing else would notice two notes with one URL. */
function resolverFor(store: Store): Resolver {
  const resolver = resolverOf(store)
  vaultMethodsOf(resolver).urlClash = clashFinder(store)
  return resolver
}

function warn(message: string): void {
  process.emitWarning(message, 'BlocklinkWarning')
}
