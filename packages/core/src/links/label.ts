import type {Options} from '../contract/options.js'
import type {Reference, Target} from '../contract/types.js'
import {blockOfFragment, headingsOfFragment} from '../syntax/reference.js'

/** The text of a link. Pass no target for one that is missing or private. */
export function labelOf(reference: Reference, target?: Target, style?: Options['label']): string {
  if (reference.label) return reference.label
  const custom = typeof style === 'function' ? style(reference, target) : undefined
  if (custom !== undefined) return custom

  const {fragment} = reference
  const name =
    reference.name && style === 'title' ? target?.title || reference.name : reference.name
  if (!fragment) return name
  if (blockOfFragment(fragment) !== undefined) {
    return name || fragment.slice(fragment.lastIndexOf('^') + 1) || fragment
  }
  // In `C# basics` the `#` does not start a subheading.
  const headings = /\S# |#$/.test(fragment) ? [fragment] : headingsOfFragment(fragment)
  return (name ? [name, ...headings] : headings).join(' > ')
}
