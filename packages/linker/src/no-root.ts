/** Takes the place of `openVault` in a plugin that is bundled for a browser. */
export function openVault(): never {
  throw new Error('`root` needs Node. Pass `resolver: createVault({files})` from @blocklink/vault')
}
