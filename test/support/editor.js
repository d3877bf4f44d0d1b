// An editor without a screen, which runs `blocklink lsp`. It makes edits as one would: in a buffer, or else on disk.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {mkdirSync, readFileSync, renameSync, writeFileSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter
} from 'vscode-jsonrpc/node'
import {TextDocument} from 'vscode-languageserver-textdocument'

const bin = fileURLToPath(new URL('../../packages/cli/bin.js', import.meta.url))

const usual = {
  workspace: {
    applyEdit: true,
    workspaceFolders: true,
    workspaceEdit: {documentChanges: true, resourceOperations: ['create', 'rename']}
  },
  textDocument: {documentSymbol: {hierarchicalDocumentSymbolSupport: true}}
}

export class Editor {
  /** Where the paths that its methods take start. */
  root = ''
  buffers = new Map()
  /** The latest, by the decoded URI. */
  diagnostics = new Map()
  /** What the server has shown, and what it has logged. */
  messages = []
  log = []
  registrations = []
  onDiagnostics

  static async start({folders = [], capabilities = usual} = {}) {
    const editor = new Editor()
    editor.root = folders[0] ?? ''
    editor.capabilities = (
      await editor.connection.sendRequest('initialize', {
        processId: process.pid,
        capabilities,
        workspaceFolders: folders.map((folder) => ({uri: editor.uriOf(folder), name: ''}))
      })
    ).capabilities
    await editor.connection.sendNotification('initialized', {})
    return editor
  }

  constructor() {
    this.process = spawn(process.execPath, [bin, 'lsp', '--stdio'], {
      stdio: ['pipe', 'pipe', 'inherit']
    })
    const connection = createMessageConnection(
      new StreamMessageReader(this.process.stdout),
      new StreamMessageWriter(this.process.stdin)
    )
    connection.onNotification('textDocument/publishDiagnostics', (published) => {
      this.diagnostics.set(decodeURIComponent(published.uri), published.diagnostics)
      this.onDiagnostics?.(published)
    })
    connection.onNotification('window/showMessage', ({message}) => this.messages.push(message))
    connection.onNotification('window/logMessage', ({message}) => this.log.push(message))
    connection.onRequest(
      'client/registerCapability',
      ({registrations}) => void this.registrations.push(...registrations)
    )
    connection.onRequest('workspace/applyEdit', async ({edit}) => {
      await this.apply(edit)
      return {applied: true}
    })
    connection.listen()
    this.connection = connection
  }

  /** Gives the server's exit code. */
  async stop() {
    const exit = once(this.process, 'exit')
    await this.connection.sendRequest('shutdown')
    await this.connection.sendNotification('exit')
    const [code] = await exit
    this.connection.dispose()
    return code
  }

  /** Close all buffers, and have this folder alone. */
  async switchTo(root) {
    for (const uri of this.buffers.keys()) await this.close(uri)
    const [added, removed] = [root, this.root].map((folder) =>
      folder ? [{uri: this.uriOf(folder), name: ''}] : []
    )
    await this.connection.sendNotification('workspace/didChangeWorkspaceFolders', {
      event: {added, removed}
    })
    Object.assign(this, {root, messages: []})
  }

  uriOf(path) {
    return /^\w{2,}:/.test(path) ? path : pathToFileURL(resolve(this.root, path)).href
  }

  /** The path that a URI of the server's stands for. */
  pathOf(uri) {
    return decodeURIComponent(uri).replace(`${decodeURIComponent(this.uriOf(this.root))}/`, '')
  }

  documentOf(path) {
    const uri = this.uriOf(path)
    return (
      this.buffers.get(uri) ??
      TextDocument.create(
        uri,
        '',
        0,
        readFileSync(fileURLToPath(uri), 'utf8').replace(/^\uFEFF/, '')
      )
    )
  }

  textOf(path, range) {
    return this.documentOf(path).getText(range)
  }

  async open(path, text = this.textOf(path)) {
    const uri = this.uriOf(path)
    this.buffers.set(uri, TextDocument.create(uri, 'markdown', 1, text))
    await this.connection.sendNotification('textDocument/didOpen', {
      textDocument: {uri, languageId: 'markdown', version: 1, text}
    })
  }

  async close(path) {
    this.buffers.delete(this.uriOf(path))
    await this.connection.sendNotification('textDocument/didClose', {
      textDocument: {uri: this.uriOf(path)}
    })
  }

  /** Replace a range of a buffer or, without one, all of it. */
  async type(path, text, range) {
    const document = this.buffers.get(this.uriOf(path))
    const contentChanges = [range ? {range, text} : {text}]
    TextDocument.update(document, contentChanges, document.version + 1)
    await this.connection.sendNotification('textDocument/didChange', {
      textDocument: {uri: document.uri, version: document.version},
      contentChanges
    })
  }

  /** The parameters for the place of a `¦` in a piece of a note's text. */
  at(path, marked) {
    const document = this.documentOf(path)
    const start = document.getText().indexOf(marked.replace('¦', ''))
    if (start < 0) throw new Error(`${path} lacks ${marked}`)
    const position = document.positionAt(start + marked.indexOf('¦'))
    return {textDocument: {uri: document.uri}, position, range: {start: position, end: position}}
  }

  ask(method, parameters) {
    return this.connection.sendRequest(
      method.includes('/') ? method : `textDocument/${method}`,
      parameters
    )
  }

  run({command, arguments: args}) {
    return this.ask('workspace/executeCommand', {command, arguments: args})
  }

  /** Each of a file's diagnostics, as its code and the text that it marks. */
  problemsIn(path) {
    return (
      this.diagnostics
        .get(decodeURIComponent(this.uriOf(path)))
        ?.map(({code, range}) => `${code} ${this.textOf(path, range)}`) ?? []
    )
  }

  async apply({changes = {}, documentChanges = []}) {
    const plain = Object.entries(changes).map(([uri, edits]) => ({textDocument: {uri}, edits}))
    for (const {kind, uri, oldUri, newUri, textDocument, edits} of [...plain, ...documentChanges]) {
      if (kind) mkdirSync(dirname(fileURLToPath(uri ?? newUri)), {recursive: true})
      if (kind === 'create') writeFileSync(fileURLToPath(uri), '', {flag: 'wx'})
      else if (kind === 'rename') await this.move([[oldUri, newUri]])
      else await this.edit(textDocument.uri, edits)
    }
  }

  async edit(path, edits) {
    const text = TextDocument.applyEdits(this.documentOf(path), edits)
    if (this.buffers.has(this.uriOf(path))) await this.type(path, text)
    else writeFileSync(fileURLToPath(this.uriOf(path)), text)
  }

  /** Rename files as VS Code does: it asks first, even if the rename is the server's own. */
  async move(pairs) {
    const files = pairs.map(([from, to]) => ({oldUri: this.uriOf(from), newUri: this.uriOf(to)}))
    await this.apply((await this.ask('workspace/willRenameFiles', {files})) ?? {})
    for (const {oldUri, newUri} of files) {
      mkdirSync(dirname(fileURLToPath(newUri)), {recursive: true})
      renameSync(fileURLToPath(oldUri), fileURLToPath(newUri))
      const text = this.buffers.get(oldUri)?.getText()
      if (text === undefined) continue
      await this.close(oldUri)
      await this.open(newUri, text)
    }
    await this.connection.sendNotification('workspace/didRenameFiles', {files})
  }
}
