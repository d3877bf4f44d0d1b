import type {Platform} from './linker.js'

/** Takes the place of `@blocklink/vault/internal/platform` in a plugin that is bundled for a browser. */
export const platform: Platform = {
  openRoot() {
    throw new Error(
      '`root` needs Node. Pass `resolver: createVault({files})` from @blocklink/vault'
    )
  }
}
