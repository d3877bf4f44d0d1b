import {createHash} from 'node:crypto'
import type {Diagnostic} from '@blocklink/core'
import {bareUrl} from '@blocklink/core/internal'
import {contentsOfNote, fingerprint, inspect} from '@blocklink/note/internal'
import type {Notes} from './notes.js'

/** What a page takes from other files. It is found with no render, since Astro may skip that. */
export interface Uses {
  /** The notes that it embeds. */
  embeds: Set<string>
  /** The attachments that it needs as they are: their paths by URL. */
  files: Map<string, string>
  /** The images that are for Astro's pipeline, likewise. */
  images: Map<string, string>
  /** The files of the images that Astro finds by itself. */
  imported: string[]
  /** The paths that its own links lead to. */
  targets: string[]
  diagnostics: Diagnostic[]
}

export function usesOf(notes: Notes, path: string): Uses {
  const uses = {
    embeds: new Set<string>(),
    files: new Map(),
    images: new Map(),
    imported: [] as string[]
  }
  const note = notes.note(path)
  if (!note) return {...uses, targets: [], diagnostics: []}

  for (const link of note.text.includes('![') ? contentsOfNote(note).links : []) {
    const image = link.type === 'markdown' && link.embed && notes.importedImage(link.url, path)
    if (image) uses.imported.push(image)
  }
  const {links, diagnostics} = inspect(notes.linker, note, (answer) => {
    if (answer?.type === 'embed') uses.embeds.add(answer.passage.path ?? path)
    if (!answer || !('element' in answer)) return
    const {tag, attributes} = answer.element
    const url = attributes.src ?? attributes.href ?? ''
    const attachment = notes.attachmentAt(url)
    if (attachment === undefined) return
    const kind = tag === 'img' && notes.imageAt(url) ? uses.images : uses.files
    kind.set(bareUrl(url), attachment)
  })
  return {...uses, targets: links.flatMap(({target}) => target ?? []), diagnostics}
}

/** While this and a page's own text stay the same, what Astro has cached of it is right. */
export function digestOf(notes: Notes, path: string): string {
  const note = notes.note(path)
  // Most pages of a site take nothing from others.
  return note?.text.includes('[')
    ? hash([notes.isPrivate(path), fingerprint(notes.linker, note)])
    : ''
}

export function hash(value: unknown): string {
  const text = JSON.stringify(value, (_, part) =>
    typeof part === 'function' ? String(part) : part
  )
  return createHash('sha256').update(text).digest('base64url')
}
