import {isAbsolute} from 'node:path'
import type {Point} from '@blocklink/core'
import {checkNote, checkQueries} from '@blocklink/publish/internal'
import {Session, type Span} from '@blocklink/vault/internal/editor'
import type {Location, Position, Range} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import type {URI} from 'vscode-uri'
import {HiddenBuffers} from './hidden-buffers.js'
import {uriIn} from './uris.js'

/** A vault, with what turns its paths and points into an editor's URIs and positions. */
export class OpenVault {
  readonly root: URI
  /** It is just the folder of a file that was opened. */
  readonly isLone: boolean
  /** The editor's buffers, by their paths. */
  readonly buffers: Map<string, TextDocument> = new Map()
  readonly hiddenBuffers: HiddenBuffers = new HiddenBuffers((path) => this.buffers.has(path))
  session: Session
  readonly #depth: number | undefined

  constructor(root: URI, depth: number | undefined) {
    this.root = root
    this.isLone = depth !== undefined
    this.#depth = depth
    this.session = this.#open()
  }

  /** Start anew, as new settings call for. */
  reopen(): void {
    this.session = this.#open()
  }

  #open(): Session {
    const {scheme, fsPath} = this.root
    const folder = scheme === 'file' && isAbsolute(fsPath) ? fsPath : undefined
    const session = new Session(folder, {
      depth: this.#depth,
      checkNote,
      checkQueries
    })
    for (const [path, document] of this.buffers) session.open(path, document.getText())
    return session
  }

  /** Throw if the editor may hold an unsaved edit that the server cannot see. */
  checkSaved(): void {
    this.hiddenBuffers.checkSaved((path) => this.session.store.textOf(path)?.text)
  }

  /** An open note has the editor's own spelling. */
  uriOf(path: string): string {
    return this.buffers.get(path)?.uri ?? uriIn(this.root, path).toString()
  }

  pointOf(path: string, {line, character}: Position): Point {
    return {line: line + 1, column: Math.max(character - this.#markSize(path, line), 0) + 1}
  }

  rangeOf({path, start, end}: Span): Range {
    const positionOf = ({line, column}: Point): Position => ({
      line: line - 1,
      character: column - 1 + this.#markSize(path, line - 1)
    })
    return {start: positionOf(start), end: positionOf(end)}
  }

  locationOf(span: Span): Location {
    return {uri: this.uriOf(span.path), range: this.rangeOf(span)}
  }

  /** A byte order mark is no part of a note, but an editor that sends one counts it. */
  #markSize(path: string, line: number): number {
    return Number(line === 0 && this.buffers.get(path)?.getText()[0] === '\uFEFF')
  }
}
