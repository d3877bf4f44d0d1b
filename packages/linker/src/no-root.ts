/** Takes the place of `openRoot` in a plugin that is bundled for a browser. */
export function openRoot(): never {
  throw new Error('`root` needs Node. Pass `resolver: createVault({files})` from @blocklink/vault')
}
