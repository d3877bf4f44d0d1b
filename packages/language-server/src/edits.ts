import {mkdirSync, readFileSync} from 'node:fs'
import {applyEdits, EditError, type FileChange, type Plan} from '@blocklink/vault/edit'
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

/** Editors take a position beyond the end of a text for its end. */
const endOfAnyText = {line: 2 ** 30, column: 1}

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

/**
 * A plan as an edit to send now, in which all texts are edited before any file moves. Throws an
 * `EditError` if the editor cannot make it, or if it does not fit the files on disk.
 */
export function editOf(client: ClientCapabilities, vault: OpenVault, wanted: Plan): WorkspaceEdit {
  if (!canApply(client, wanted))
    throw new EditError(
      'This editor cannot make or rename a file for a server. Use the `blocklink` command'
    )
  const plan = vault.session.checked(wanted)
  // Helix makes no folder for a file that moves. It would change the links, and leave the file.
  if (plan.changes.some(({moveTo}) => moveTo !== undefined)) makeFolders(plan.newFolders)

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

function makeFolders(folders: string[]): void {
  try {
    for (const folder of folders) mkdirSync(folder, {recursive: true})
  } catch (error) {
    throw new EditError(`Cannot make the folder: ${(error as Error).message}`)
  }
}

/** Have the editor carry out a plan. */
export async function apply(connection: Connection, edit: WorkspaceEdit): Promise<void> {
  const {applied, failureReason} = await connection.workspace.applyEdit({edit})
  if (!applied)
    throw new EditError(`The editor has not made the change. ${failureReason ?? ''}`.trim())
}

function textEditsOf(vault: OpenVault, change: FileChange): TextEdit[] {
  const {path, before = '', create} = change
  if (create !== undefined) return [{range: Range.create(0, 0, 0, 0), newText: create}]
  // Positions would land in unrelated text, so all of it is replaced.
  const edits =
    change.edits.length > 0 && vault.hiddenBuffers.mayDiffer(change)
      ? [{start: {line: 1, column: 1}, end: endOfAnyText, text: applyEdits(before, change.edits)}]
      : change.edits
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
