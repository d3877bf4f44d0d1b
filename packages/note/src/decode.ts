/** How a note's bytes were read. Only `windows-1252` is a guess. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252'

export interface Decoded {
  /** With its line endings as stored, and without a byte order mark. */
  text: string
  encoding: Encoding
  bom: boolean
}

const utf8 = new TextDecoder('utf-8', {fatal: true})

// Node 20's decoder for this encoding reads it as Latin-1, which lacks these.
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ'

/** Read UTF-8, or UTF-16 that has a byte order mark; anything else as Windows-1252. */
export function decode(bytes: Uint8Array): Decoded {
  const [first, second, third] = bytes
  if ((first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff)) {
    const encoding = first === 0xff ? 'utf-16le' : 'utf-16be'
    return {text: new TextDecoder(encoding).decode(bytes), encoding, bom: true}
  }

  const bom = first === 0xef && second === 0xbb && third === 0xbf
  try {
    return {text: utf8.decode(bytes), encoding: 'utf-8', bom}
  } catch {
    const text = new TextDecoder('latin1')
      .decode(bytes.subarray(bom ? 3 : 0))
      .replace(/[\x80-\x9F]/g, (character) => windows1252.charAt(character.charCodeAt(0) - 0x80))
    return {text, encoding: 'windows-1252', bom}
  }
}

/** The reverse of `decode`. There are no bytes for a text that the encoding cannot hold. */
export function encode({text, encoding, bom}: Decoded): Uint8Array | undefined {
  if (encoding === 'utf-8') return new TextEncoder().encode(bom ? `\uFEFF${text}` : text)
  if (encoding === 'windows-1252') {
    const codes = Array.from(text, (character) => {
      const special = windows1252.indexOf(character)
      return special < 0 ? character.charCodeAt(0) : 0x80 + special
    })
    return codes.some((code) => code > 0xff)
      ? undefined
      : Uint8Array.from(bom ? [0xef, 0xbb, 0xbf].concat(codes) : codes)
  }
  const units = `\uFEFF${text}`
  const view = new DataView(new ArrayBuffer(units.length * 2))
  for (let at = 0; at < units.length; at++)
    view.setUint16(at * 2, units.charCodeAt(at), encoding === 'utf-16le')
  return new Uint8Array(view.buffer)
}
