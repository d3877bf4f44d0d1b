import {propertiesOf} from '@blocklink/core/internal'
import type {RootContent, Text} from 'mdast'

/** Returns a node that becomes an HTML element, of the type that `mdast-util-blocklink` defines. */
export function element(
  tag: string,
  attributes: Record<string, string>,
  children: RootContent[]
): RootContent {
  const {open, ...hProperties} = propertiesOf({tag: 'span', attributes})
  const data = {
    hName: tag,
    hProperties: open === undefined ? hProperties : {...hProperties, open: true}
  }
  return {type: 'blocklinkElement', data, children} as unknown as RootContent
}

export function text(value: string): Text {
  return {type: 'text', value}
}
