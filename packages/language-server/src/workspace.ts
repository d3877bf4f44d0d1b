import {posix} from 'node:path'
import type {Note} from '@blocklink/note/internal'
import {isSkipped} from '@blocklink/vault/internal'
import {FolderWatcher, vaultAround} from '@blocklink/vault/internal/node'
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
  /** Absent where the editor watches. */
  watcher: FolderWatcher | undefined
}

/** An editor saves a file in several steps, and a checkout changes many. */
const settleTime = 40

/** The editor's folders and buffers, and the vaults that they belong to. One vault may lie inside another. */
export class Workspace {
  client: ClientCapabilities = {}
  readonly #connection: Connection
  readonly #documents = new TextDocuments(TextDocument)
  readonly #entries = new Map<string, Entry>()
  /** Where the vault of each folder starts, until the disk or the editor's folders change. */
  readonly #roots = new Map<string, {root: URI; depth?: number}>()
  readonly #changedFiles = new Set<string>()
  #folders: URI[] = []
  #timer: NodeJS.Timeout | undefined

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
      connection.client
        .register(DidChangeWatchedFilesNotification.type, {watchers})
        .catch((error) => this.#reportNoWatching(error))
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
    clearTimeout(this.#timer)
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
    for (const uri of uris) this.#changedFiles.add(uri)
    this.#timer ??= setTimeout(() => this.#settle(), settleTime)
  }

  #settle(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    const uris = [...this.#changedFiles].map(parseUri)
    this.#changedFiles.clear()
    if (uris.length === 0) return
    try {
      const isMark = ({path}: URI): boolean =>
        /\/(?:\.foam|\.obsidian|blocklink\.config\.json)$/.test(path)
      if (uris.some(isMark)) this.#arrange()
      for (const entry of this.#entries.values()) this.#reread(entry, uris)
    } catch (error) {
      this.#connection.console.error(String((error as Error).stack))
    }
  }

  #reread(entry: Entry, uris: URI[]): void {
    const {vault, background} = entry
    const paths = uris
      .flatMap((uri) => pathIn(vault.root, uri) ?? [])
      .filter((path) => !isSkipped(path))
    if (paths.length === 0 && !uris.some(({path}) => path.includes('/.obsidian'))) return
    if (vault.session.isOutdated) {
      vault.reopen()
      this.#reportBadSettings(entry)
      background.review()
    }
    // A new folder is watched before it is listed again, so that no file slips in between.
    vault.session.reread(paths)
    this.#watch(entry)
    vault.session.reread([])
    background.wake()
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
    this.#entries.get(key)?.watcher?.set([])
    this.#entries.delete(key)
  }

  #rootOf(folder: URI): {root: URI; depth?: number} {
    let found = this.#roots.get(folder.toString())
    if (!found) {
      const [around] = this.#folders
        .filter((one) => pathIn(one, folder) !== undefined)
        .sort((left, right) => right.path.length - left.path.length)
      const {root, depth} = vaultAround(
        folder.scheme === 'file' ? folder.fsPath : '',
        around?.fsPath
      )
      const known = [around, folder].find((one) => one?.fsPath === root)
      found = {root: known ?? (root ? parseUri(URI.file(root).toString()) : folder), depth}
      this.#roots.set(folder.toString(), found)
    }
    return found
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
    const editorWatches =
      this.client.workspace?.didChangeWatchedFiles?.dynamicRegistration &&
      this.#folders.some((one) => pathIn(one, root) !== undefined)
    const entry = {
      vault,
      background: new Background(this.#connection, vault, isShown),
      watcher: editorWatches
        ? undefined
        : new FolderWatcher((file) => this.noticeFiles([URI.file(file).toString()]))
    }
    entry.background.onIdle = () => this.#refreshLenses()
    this.#entries.set(key, entry)
    this.#reportBadSettings(entry)
    this.#watch(entry)
    for (const document of this.#documents.all()) passBuffer(entry, document.uri, document)
    entry.background.wake()
    return entry
  }

  #reportBadSettings({vault}: Entry): void {
    const {settings} = vault.session
    if (typeof settings === 'string')
      this.tell(`${settings}. Until that is mended, no setting holds`, MessageType.Error)
  }

  #watch(entry: Entry): void {
    try {
      entry.watcher?.set(entry.vault.session.folders())
    } catch (error) {
      entry.watcher?.set([])
      entry.watcher = undefined
      this.#reportNoWatching(error as Error)
    }
  }

  #reportNoWatching({message}: Error): void {
    this.tell(`Changes made outside the editor will not be seen: ${message}`)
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
