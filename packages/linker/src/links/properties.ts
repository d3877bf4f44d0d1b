import type {Target, WikilinkData} from '@blocklink/core'
import type {Element} from '@blocklink/core/internal'
import type {PageContext} from '../page.js'
import type {RankedTarget} from '../resolver.js'
import type {Lookup} from './lookup.js'

/** Returns what a site may know about a link. A private target is as absent as a missing one. */
export function linkData(page: PageContext, lookup: Lookup): WikilinkData {
  const {reference, request} = lookup
  const target: RankedTarget | undefined =
    lookup.kind === 'page' ? pageTarget(page) : (lookup as {target?: Target}).target
  // The rival of an ambiguous name may be private.
  const shown = target?.rival ? {...target, rival: undefined} : target
  return {reference, target: shown, embed: request.embed}
}

function pageTarget({linker, path = '', url}: PageContext): Target {
  const target = linker.vault.target?.(path)
  return target && !target.private ? target : {path, url}
}

/** Attaches a link's data to its element, and adds the attributes that the option `properties` returns. */
export function addProperties({options}: PageContext, element: Element, data: WikilinkData): void {
  const {attributes} = element
  element.data = data
  const added = options.properties?.(data.reference, data.target, {embed: data.embed})
  for (const [key, value] of added ? Object.entries(added) : []) {
    if (value === undefined || value === null || value === false) continue
    const name = attributeName(key)
    const text = value === true ? '' : [value].flat().join(' ')
    attributes[name] = name === 'class' && attributes.class ? `${attributes.class} ${text}` : text
  }
}

/** Accepts the names of hast and React too. */
function attributeName(key: string): string {
  if (key === 'className') return 'class'
  return /^(?:data|aria)[A-Z]/.test(key)
    ? key.replace(key[0] === 'd' ? /[A-Z]/g : /[A-Z]/, '-$&').toLowerCase()
    : key
}
