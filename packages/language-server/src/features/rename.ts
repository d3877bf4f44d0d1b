import {EditError} from '@blocklink/vault/edit'
import {followMoves, renamableAt} from '@blocklink/vault/internal/editor'
import {
  type Connection,
  type FileRename,
  MessageType,
  type ServerCapabilities,
  type WorkspaceEdit
} from 'vscode-languageserver'
import {editOf, refusing} from '../edits.js'
import type {OpenVault} from '../open-vault.js'
import {parseUri, pathIn} from '../uris.js'
import type {Workspace} from '../workspace.js'

export function addRename(connection: Connection, workspace: Workspace): ServerCapabilities {
  /** The move of our own last rename. The editor asks about it as about any other, when its links have followed already. */
  let planned: {vault: OpenVault; path: string; moveTo: string | undefined} | undefined

  connection.onPrepareRename(
    refusing(({textDocument, position}) => {
      const {vault, note} = workspace.noteAt(textDocument.uri) ?? {}
      const found =
        vault && note && renamableAt(vault.session, note, vault.pointOf(note.path, position))
      return found ? {range: vault.rangeOf(found.span), placeholder: found.name} : null
    })
  )

  connection.onRenameRequest(
    refusing(({textDocument, position, newName}) => {
      workspace.checkDisk(workspace.locate(textDocument.uri).vault)
      const {vault, note} = workspace.noteAt(textDocument.uri) ?? {}
      const found =
        vault && note && renamableAt(vault.session, note, vault.pointOf(note.path, position))
      if (!found) return null
      vault.checkSaved()
      const plan = found.plan(newName)
      const edit = editOf(workspace.client, vault, plan)
      vault.hiddenBuffers.record(plan)
      const move = plan.changes.find(({moveTo}) => moveTo !== undefined)
      planned = move && {vault, path: move.path, moveTo: move.moveTo}
      const places = (plan.unchanged ?? []).map(({path, line}) => `${path}:${line}`)
      if (places.length > 0) {
        const more = places.length > 5 ? ` and ${places.length - 5} more` : ''
        workspace.tell(
          `These seem to name it too, and stay as they are: ${places.slice(0, 5).join(', ')}${more}`,
          MessageType.Info
        )
      }
      return edit
    })
  )

  function follow(vault: OpenVault, files: FileRename[]): WorkspaceEdit | undefined {
    const moves = files.flatMap(({oldUri, newUri}) => {
      const [path, moveTo] = [oldUri, newUri].map((uri) => pathIn(vault.root, parseUri(uri)))
      const isOwn = planned?.vault === vault && planned.path === path && planned.moveTo === moveTo
      return path && moveTo && !isOwn && workspace.locate(oldUri).vault === vault
        ? {path, moveTo}
        : []
    })
    try {
      const plan = followMoves(vault.session, moves)
      for (const warning of [plan.warning ?? [], vault.session.danglingLinks(moves)].flat())
        workspace.tell(warning)
      const edit = editOf(workspace.client, vault, plan)
      vault.hiddenBuffers.record(plan)
      return edit
    } catch (error) {
      if (!(error instanceof EditError)) throw error
      workspace.tell(`No link follows this rename. ${error.message}`)
      return undefined
    }
  }

  connection.workspace.onWillRenameFiles(({files}) => {
    const vaults = new Set(files.map(({oldUri}) => workspace.locate(oldUri).vault))
    for (const vault of vaults) workspace.checkDisk(vault)
    const edits = [...vaults].flatMap((vault) => follow(vault, files) ?? [])
    planned = undefined
    const documentChanges = edits.flatMap((edit) => edit.documentChanges ?? [])
    const changes = Object.assign({}, ...edits.map((edit) => edit.changes))
    return documentChanges.length > 0
      ? {documentChanges}
      : Object.keys(changes).length > 0
        ? {changes}
        : null
  })
  connection.workspace.onDidRenameFiles(({files}) =>
    workspace.noticeFiles(files.flatMap(({oldUri, newUri}) => [oldUri, newUri]))
  )

  const everything = {filters: [{scheme: 'file', pattern: {glob: '**/*'}}]}
  return {
    renameProvider: {prepareProvider: true},
    workspace: {fileOperations: {willRename: everything, didRename: everything}}
  }
}
