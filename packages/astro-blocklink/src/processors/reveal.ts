import {fileURLToPath} from 'node:url'
import type {PageContext} from '@blocklink/linker/internal'

const component = fileURLToPath(new URL('../../Reveal.astro', import.meta.url))

/** Returns the script that opens a tab around a linked block, for a page that has both blocks and components. */
export function revealScript({path = '', blockIds, source}: PageContext): string | undefined {
  if (!path.endsWith('.mdx') || blockIds.size === 0 || !/<[A-Z]/.test(source)) return undefined
  return `import BlocklinkReveal from ${JSON.stringify(component.replaceAll('\\', '/'))}\n\n<BlocklinkReveal />`
}
