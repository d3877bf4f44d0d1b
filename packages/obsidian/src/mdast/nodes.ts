import {propertiesOf} from '@blocklink/core/internal'
import type {RootContent, Text} from 'mdast'

/** Returns a node that becomes an HTML element, of the type that `mdast-util-blocklink` defines. */
export function element(
  tag: string,
  attributes: Record<string, string>,
  children: RootContent[]
): RootContent {
  const hProperties = propertiesOf({tag: 'span', attributes})
  for (const name of ['open', 'allowfullscreen']) if (name in hProperties) hProperties[name] = true
  const data = {hName: tag, hProperties}
  return {type: 'blocklinkElement', data, children} as unknown as RootContent
}

export function text(value: string): Text {
  return {type: 'text', value}
}
