import {withoutNoteExtension} from '@blocklink/core/internal'

/** Returns the names under which Excalidraw exports a drawing, in order of preference. */
export function exportsOf(path: string): string[] {
  const stem = withoutNoteExtension(path)
  return [...new Set([stem, stem.replace(/\.excalidraw$/i, '')])].flatMap((name) =>
    ['svg', 'png', 'light.svg', 'light.png', 'dark.svg', 'dark.png'].map((end) => `${name}.${end}`)
  )
}
