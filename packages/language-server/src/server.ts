import {
  createConnection,
  type ServerCapabilities,
  TextDocumentSyncKind
} from 'vscode-languageserver/node'
import {addCodeActions} from './features/code-actions.js'
import {addCommands} from './features/commands.js'
import {addCompletion} from './features/completion.js'
import {addNavigation} from './features/navigation.js'
import {addRename} from './features/rename.js'
import {Workspace} from './workspace.js'

/** Speak the Language Server Protocol on standard input and output, until the editor ends the process. */
export function listen(): void {
  const connection = createConnection(process.stdin, process.stdout)
  const workspace = new Workspace(connection)
  // Each feature takes its requests, and gives the capabilities that announce it.
  const parts = [addCompletion, addNavigation, addRename, addCodeActions, addCommands].map((add) =>
    add(connection, workspace)
  )

  connection.onInitialize((parameters) => {
    workspace.initialize(parameters)
    const capabilities: ServerCapabilities = Object.assign({}, ...parts)
    return {
      serverInfo: {name: 'Blocklink'},
      capabilities: {
        ...capabilities,
        textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental},
        workspace: {
          ...capabilities.workspace,
          workspaceFolders: {supported: true, changeNotifications: true}
        }
      }
    }
  })
  connection.onInitialized(() => workspace.start())
  connection.onShutdown(() => workspace.stop())
  connection.listen()
}
