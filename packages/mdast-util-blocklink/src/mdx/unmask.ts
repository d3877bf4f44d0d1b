import {unmask} from '@blocklink/linker/internal'

/** Give a tree that was parsed from Markdown, as MDX, the characters that were hidden from MDX. */
export function unmaskTree(node: object): void {
  for (const [key, value] of Object.entries(node)) {
    if (typeof value === 'string') Object.assign(node, {[key]: unmask(value)})
    else if (value && typeof value === 'object' && key !== 'position') unmaskTree(value)
  }
}
