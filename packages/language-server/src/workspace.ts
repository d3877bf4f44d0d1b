import {posix} from 'node:path'
import {ensure} from '@blocklink/core/internal'
import {isSkipped} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import {type Changes, VaultWatcher, vaultAround} from '@blocklink/vault/internal/node'
import {
  type ClientCapabilities,
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  MessageType,
  ShowMessageNotification,
  TextDocuments
} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {URI} from 'vscode-uri'
import {Background} from './background.js'
import {OpenVault} from './open-vault.js'
import {parseUri, pathIn, uriIn} from './uris.js'

/** A vault with all that keeps it up to date. */
export interface Entry {
  vault: OpenVault
  background: Background
  /** Some editors offer to watch and then report only their own saves, so the server always watches. */
  watcher: VaultWatcher
}

/** The editor's folders and buffers, and the vaults that they belong to. One vault may lie inside another. */
export class Workspace {
  client: ClientCapabilities = {}
  readonly #connection: Connection
  readonly #documents = new TextDocuments(TextDocument)
  readonly #entries = new Map<string, Entry>()
  /** Where the vault of each folder starts, until the disk or the editor's folders change. */
  readonly #roots = new Map<string, {root: URI; depth?: number}>()
  #folders: URI[] = []

  constructor(connection: Connection) {
    this.#connection = connection
    this.#documents.onDidChangeContent(({document}) => this.#setBuffer(document.uri, document))
    this.#documents.onDidClose(({document}) => this.#setBuffer(document.uri, undefined))
    this.#documents.listen(connection)
    connection.onDidChangeWatchedFiles(({changes}) => this.noticeFiles(changes.map(({uri}) => uri)))
  }

  initialize({capabilities, workspaceFolders, rootUri}: InitializeParams): void {
    this.client = capabilities ?? {}
    this.#folders = (workspaceFolders?.map(({uri}) => uri) ?? (rootUri ? [rootUri] : [])).map(
      parseUri
    )
  }

  start(): void {
    const connection = this.#connection
    if (this.client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{globPattern: '**/*'}]
      // The editor may see what the system does not report, as on a network drive.
      connection.client.register(DidChangeWatchedFilesNotification.type, {watchers}).catch(() => {})
    }
    if (this.client.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({added, removed}) => {
        const gone = removed.map(({uri}) => parseUri(uri).toString())
        const kept = this.#folders.filter((folder) => !gone.includes(folder.toString()))
        this.#folders = [...kept, ...added.map(({uri}) => parseUri(uri))]
        this.#arrange()
      })
    }
    this.#arrange()
  }

  stop(): void {
    for (const key of this.#entries.keys()) this.#close(key)
  }

  entries(): Entry[] {
    this.#settle()
    return [...this.#entries.values()]
  }

  /** The vault that a file or folder belongs to, and its path there. */
  locate(text: string): Entry & {path: string} {
    this.#settle()
    const uri = placeOf(text)
    const isFolder = this.#folders.some((folder) => pathIn(folder, uri) === '')
    const entry = this.#entryFor(isFolder ? uri : parentOf(uri))
    return {...entry, path: pathIn(entry.vault.root, uri) ?? ''}
  }

  /** The same for a note that the vault has. */
  noteAt(text: string): (Entry & {note: Note}) | undefined {
    const {path, ...entry} = this.locate(text)
    const note = entry.vault.session.store.note(path)
    return note && !note.refusal ? {...entry, note} : undefined
  }

  tell(message: string, type: MessageType = MessageType.Warning): void {
    void this.#connection.sendNotification(ShowMessageNotification.type, {type, message})
  }

  /** These have changed on disk. */
  noticeFiles(uris: string[]): void {
    for (const uri of uris.map(parseUri)) {
      for (const {vault, watcher} of this.#entries.values()) {
        const path = pathIn(vault.root, uri)
        if (path !== undefined && (isMark(path) || !isSkipped(path))) watcher.notice(uri.fsPath)
      }
    }
  }

  /** Compare a vault with the disk now. An edit must not rely on every change having been reported. */
  checkDisk(vault: OpenVault): void {
    const entry = this.entries().find((one) => one.vault === vault)
    if (entry) this.#reread(entry, {files: [], isComplete: false})
  }

  #settle(): void {
    for (const {watcher} of [...this.#entries.values()]) watcher.flush()
  }

  #reread({vault, background, watcher}: Entry, changes: Changes): void {
    vault.session.reread(watcher, changes)
    if (vault.session.isOutdated) {
      vault.reopen()
      vault.session.reread(watcher, {files: [], isComplete: false})
      this.#reportBadSettings(vault)
      background.review()
    }
    background.wake()
  }

  #onChange(entry: Entry, changes: Changes): void {
    try {
      this.#reread(entry, changes)
      if (changes.files.some(isMark)) this.#arrange()
    } catch (error) {
      this.#connection.console.error(String((error as Error).stack))
    }
  }

  /** Have a vault for each of the editor's folders and buffers, and no other. */
  #arrange(): void {
    this.#roots.clear()
    const buffers = this.#documents.keys().map((uri) => parentOf(placeOf(uri)))
    const wanted = new Set([...this.#folders, ...buffers].map((folder) => this.#entryFor(folder)))
    for (const [key, entry] of this.#entries) {
      if (wanted.has(entry)) entry.background.review()
      else this.#close(key)
    }
  }

  #close(key: string): void {
    this.#entries.get(key)?.background.stop()
    this.#entries.get(key)?.watcher.close()
    this.#entries.delete(key)
  }

  #rootOf(folder: URI): {root: URI; depth?: number} {
    return ensure(this.#roots, folder.toString(), () => {
      const [around] = this.#folders
        .filter((one) => pathIn(one, folder) !== undefined)
        .sort((left, right) => right.path.length - left.path.length)
      const {root, depth} = vaultAround(
        folder.scheme === 'file' ? folder.fsPath : '',
        around?.fsPath
      )
      const known = [around, folder].find((one) => one?.fsPath === root)
      return {root: known ?? (root ? parseUri(URI.file(root).toString()) : folder), depth}
    })
  }

  #entryFor(folder: URI): Entry {
    const {root, depth} = this.#rootOf(folder)
    const key = `${depth} ${root}`
    const known = this.#entries.get(key)
    if (known) return known

    const vault = new OpenVault(root, depth)
    const isShown = (path: string): boolean =>
      (!vault.isLone || vault.buffers.has(path)) &&
      pathIn(root, this.#rootOf(parentOf(uriIn(root, path))).root) === ''
    const entry: Entry = {
      vault,
      background: new Background(this.#connection, vault, isShown),
      watcher: new VaultWatcher({
        onChange: (changes) => this.#onChange(entry, changes),
        onWarning: (message) => this.tell(message)
      })
    }
    entry.background.onIdle = () => this.#refreshLenses()
    this.#entries.set(key, entry)
    this.#reportBadSettings(vault)
    vault.session.reread(entry.watcher)
    for (const document of this.#documents.all()) passBuffer(entry, document.uri, document)
    entry.background.wake()
    return entry
  }

  #reportBadSettings({session: {settings}}: OpenVault): void {
    if (typeof settings === 'string')
      this.tell(`${settings}. Until that is fixed, no settings apply`, MessageType.Error)
  }

  #refreshLenses(): void {
    if (this.client.workspace?.codeLens?.refreshSupport)
      this.#connection.sendRequest('workspace/codeLens/refresh').catch(() => {})
  }

  #setBuffer(uri: string, document: TextDocument | undefined): void {
    if (document) this.locate(uri)
    for (const entry of this.#entries.values()) passBuffer(entry, uri, document)
    // The library lists a document until it has told of its closing.
    if (!document) queueMicrotask(() => this.#arrange())
  }
}

/** Tell a vault of a buffer's text or of its closing, if that is one of its notes. */
function passBuffer(
  {vault, background}: Entry,
  uri: string,
  document: TextDocument | undefined
): void {
  const path = pathIn(vault.root, placeOf(uri))
  if (!path || !(document ? vault.session.takes(path) : vault.buffers.has(path))) return
  if (document) {
    vault.buffers.set(path, document)
    vault.session.open(path, document.getText())
  } else {
    vault.session.close(path)
    vault.buffers.delete(path)
  }
  background.wake(path)
}

/** Whether a file or folder is one of those that say where a vault starts. */
function isMark(path: string): boolean {
  return /(?:^|[/\\])(?:\.foam|\.obsidian|blocklink\.config\.json)$/.test(path)
}

/** A buffer that has never been saved is a note, whatever its name. */
function placeOf(text: string): URI {
  const uri = parseUri(text)
  return uri.scheme === 'untitled'
    ? uri.with({path: `/${uri.path.replace(/^\/|\.md$/g, '')}.md`})
    : uri
}

function parentOf(uri: URI): URI {
  return uri.with({path: posix.dirname(uri.path)})
}
