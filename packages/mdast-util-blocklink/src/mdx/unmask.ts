import {unmask} from '@blocklink/linker/internal'

/** Restores the characters that `mask` hid from the MDX parser. */
export function unmaskTree(node: object): void {
  for (const [key, value] of Object.entries(node)) {
    if (typeof value === 'string') Object.assign(node, {[key]: unmask(value)})
    else if (value && typeof value === 'object' && key !== 'position') unmaskTree(value)
  }
}
