/** Stands in for `open.ts` where there is no file system. */
export function openVault(): never {
  throw new Error('`root` needs Node. Pass `resolver: createVault({files})` from @blocklink/vault')
}
