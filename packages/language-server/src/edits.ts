import {readFileSync} from 'node:fs'
import {EditError, type FileChange, type Plan} from '@blocklink/vault/edit'
import {
  type ClientCapabilities,
  type Connection,
  LSPErrorCodes,
  Range,
  ResponseError,
  type TextEdit,
  type WorkspaceEdit
} from 'vscode-languageserver'
import type {OpenVault} from './open-vault.js'
import {uriIn} from './uris.js'

/** A handler whose refusals reach the user as they are, and not as faults of the server. */
export function refusing<Parameters, Result>(
  handle: (parameters: Parameters) => Result | Promise<Result>
): (parameters: Parameters) => Promise<Result> {
  return async (parameters) => {
    try {
      return await handle(parameters)
    } catch (error) {
      throw error instanceof EditError
        ? new ResponseError(LSPErrorCodes.RequestFailed, error.message)
        : error
    }
  }
}

/** Whether the editor can make all of a plan's changes. */
export function canApply(client: ClientCapabilities, {changes}: Plan): boolean {
  const operations = client.workspace?.workspaceEdit?.resourceOperations ?? []
  return changes.every(
    ({moveTo, create}) =>
      (moveTo === undefined || operations.includes('rename')) &&
      (create === undefined || operations.includes('create'))
  )
}

/** All texts are edited before any file moves. */
export function editOf(client: ClientCapabilities, vault: OpenVault, plan: Plan): WorkspaceEdit {
  if (!canApply(client, plan))
    throw new EditError(
      'This editor cannot make or rename a file for a server. Use the `blocklink` command'
    )
  const {documentChanges, resourceOperations} = client.workspace?.workspaceEdit ?? {}
  const edited = plan.changes
    .map((change) => ({
      textDocument: {
        uri: vault.uriOf(change.path),
        version: vault.buffers.get(change.path)?.version ?? null
      },
      edits: textEditsOf(vault, change)
    }))
    .filter(({edits}) => edits.length > 0)
  if (!documentChanges && !resourceOperations?.length)
    return {
      changes: Object.fromEntries(edited.map(({textDocument, edits}) => [textDocument.uri, edits]))
    }

  const created = plan.changes.flatMap(({path, create}) =>
    create === undefined ? [] : {kind: 'create' as const, uri: vault.uriOf(path)}
  )
  const moved = plan.changes.flatMap(({path, moveTo}) =>
    moveTo === undefined
      ? []
      : {kind: 'rename' as const, oldUri: vault.uriOf(path), newUri: vault.uriOf(moveTo)}
  )
  return {documentChanges: [...created, ...edited, ...moved]}
}

/** Have the editor carry out a plan. */
export async function apply(connection: Connection, edit: WorkspaceEdit): Promise<void> {
  const {applied, failureReason} = await connection.workspace.applyEdit({edit})
  if (!applied)
    throw new EditError(`The editor has not made the change. ${failureReason ?? ''}`.trim())
}

function textEditsOf(vault: OpenVault, {path, edits, create}: FileChange): TextEdit[] {
  if (create !== undefined) return [{range: Range.create(0, 0, 0, 0), newText: create}]
  const hasLines = edits.some(({text}) => text.includes('\n'))
  const written = hasLines
    ? (vault.buffers.get(path)?.getText() ?? readFileSync(uriIn(vault.root, path).fsPath, 'latin1'))
    : ''
  const ending = /\r\0?\n/.test(written) ? '\r\n' : '\n'
  return edits.map(({start, end, text}) => ({
    range: vault.rangeOf({path, start, end}),
    newText: text.replaceAll('\n', ending)
  }))
}
