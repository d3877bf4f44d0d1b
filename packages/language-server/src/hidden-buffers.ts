// An editor makes an edit in a buffer, but tells the server only of the buffers that it takes for Markdown.
// So once a canvas or an `.mdx` note has been edited, the editor may hold another text of it than the disk.
import {applyEdits, EditError, type FileChange, type Plan} from '@blocklink/vault/edit'

/** What is known of the files that the editor may hold without saying so. */
export class HiddenBuffers {
  /** By path, a file's text before and after the last edit that was sent. */
  readonly #sent = new Map<string, {before: string; after: string; wasRefused: boolean}>()
  readonly #isOpen: (path: string) => boolean

  constructor(isOpen: (path: string) => boolean) {
    this.#isOpen = isOpen
  }

  /** Call this for each plan that the editor is about to carry out. */
  record({changes}: Plan): void {
    for (const {path, moveTo = path, before, edits} of changes) {
      if (before === undefined || edits.length === 0 || /\.(?:md|markdown)$/i.test(path)) continue
      if (!this.#isOpen(path))
        this.#sent.set(moveTo, {before, after: applyEdits(before, edits), wasRefused: false})
    }
  }

  /**
   * Throw if an edit has not reached the disk, since the next plan would miss it. The user may also
   * have discarded the edit, so each is refused only once.
   */
  checkSaved(textOf: (path: string) => string | undefined): void {
    const unsaved = [...this.#sent].filter(
      ([path, {before, wasRefused}]) =>
        !wasRefused && !this.#isOpen(path) && textOf(path) === before
    )
    if (unsaved.length === 0) return
    for (const [, sent] of unsaved) sent.wasRefused = true
    const names = unsaved.map(([path]) => `"${path}"`).join(', ')
    throw new EditError(`The last edit to ${names} is not saved. Save all files, and try again`)
  }

  /** Whether the editor's text of a file may not be the one that a change was planned for. */
  mayDiffer({path, before}: FileChange): boolean {
    const sent = this.#sent.get(path)
    return sent !== undefined && !this.#isOpen(path) && sent.after !== before
  }
}
