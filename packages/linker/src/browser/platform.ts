import type {Platform} from '../linker.js'
import {openNotes} from './notes.js'

/** Takes the place of `@blocklink/vault/internal/platform` in a plugin that is bundled for a browser. */
export const platform: Platform = {
  openRoot() {
    throw new Error('`root` needs Node. Pass `notes` or a `resolver`')
  },
  openNotes,
  warn: (message) => console.warn(message)
}
