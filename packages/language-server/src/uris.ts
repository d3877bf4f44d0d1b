// Editors spell one URI in several ways: `C:` and `c%3A`, a space or `%20`.
import {URI} from 'vscode-uri'

/** Decoded, with a small drive letter and no final slash. A malformed URI lies in no folder on disk. */
export function parseUri(text: string): URI {
  try {
    // Unless it is strict, the parser takes an empty text for the root of the disk.
    return normalize(URI.parse(text, !text.startsWith('/')))
  } catch {
    return URI.from({scheme: 'malformed', path: `/${Buffer.from(String(text)).toString('hex')}`})
  }
}

function normalize(uri: URI): URI {
  const path = uri.path
    .replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase())
    .replace(/(?<=.)\/$/, '')
  return uri.with({path, query: '', fragment: ''})
}

/** The way from a folder to what is in it; empty for the folder itself. */
export function pathIn(folder: URI, uri: URI): string | undefined {
  const start = folder.path.replace(/\/?$/, '/')
  const isInside =
    uri.scheme === folder.scheme &&
    uri.authority === folder.authority &&
    `${uri.path}/`.startsWith(start)
  return isInside ? uri.path.slice(start.length) : undefined
}

export function uriIn(folder: URI, path: string): URI {
  return folder.with({path: folder.path.replace(/\/?$/, '/') + path})
}
