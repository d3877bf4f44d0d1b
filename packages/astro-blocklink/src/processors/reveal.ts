import {fileURLToPath} from 'node:url'
import type {PageContext} from '@blocklink/linker/internal'

const component = fileURLToPath(new URL('../../Reveal.astro', import.meta.url))

/** A block may lie in a tab or the like, so a page with blocks and components gets the script that opens it. */
export function revealScript({path = '', blockIds, source}: PageContext): string | undefined {
  if (!path.endsWith('.mdx') || blockIds.size === 0 || !/<[A-Z]/.test(source)) return undefined
  return `import BlocklinkReveal from ${JSON.stringify(component.replaceAll('\\', '/'))}\n\n<BlocklinkReveal />`
}
