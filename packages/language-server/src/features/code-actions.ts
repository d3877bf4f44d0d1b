import type {Note} from '@blocklink/note/internal'
import {blockAt, fixAll, quickFixes} from '@blocklink/vault/internal/editor'
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Connection,
  type ServerCapabilities
} from 'vscode-languageserver'
import {canApply, editOf} from '../edits.js'
import type {OpenVault} from '../open-vault.js'
import type {Workspace} from '../workspace.js'
import {commandFor} from './commands.js'

const {QuickFix, RefactorRewrite, RefactorMove, SourceFixAll} = CodeActionKind
const maxDestinations = 8

export function addCodeActions(connection: Connection, workspace: Workspace): ServerCapabilities {
  function fixes(vault: OpenVault, note: Note, {range, context}: CodeActionParams): CodeAction[] {
    return quickFixes(vault.session, note, range.start.line + 1, range.end.line + 1)
      .filter(({plan}) => canApply(workspace.client, plan))
      .map(({title, plan, diagnostic, isSure}) => {
        const {start} = vault.rangeOf({path: note.path, start: diagnostic, end: diagnostic})
        const diagnostics = context.diagnostics.filter(
          ({code, range: at}) =>
            code === diagnostic.code &&
            at.start.line === start.line &&
            at.start.character === start.character
        )
        return {
          title,
          kind: QuickFix,
          diagnostics,
          isPreferred: isSure,
          edit: editOf(workspace.client, vault, plan)
        }
      })
  }

  function wholeNote(vault: OpenVault, note: Note): CodeAction[] {
    const plan = fixAll(vault.session, note)
    const title = 'Fix all in this note that has one right answer'
    return plan.changes.length > 0
      ? [{title, kind: SourceFixAll, edit: editOf(workspace.client, vault, plan)}]
      : []
  }

  function onBlock(
    vault: OpenVault,
    note: Note,
    {textDocument: {uri}, range}: CodeActionParams
  ): CodeAction[] {
    const {line} = range.start
    const block = blockAt(vault.session, note, line + 1)
    if (!block) return []
    const title = block.id ? "Get this block's link" : 'Give this block an id, and get its link'
    // The protocol has no way to ask for a note, so the likely ones are offered.
    const moves = [...new Set(block.canMove ? [...vault.buffers.keys(), ...block.citers] : [])]
      .filter((path) => path !== note.path)
      .slice(0, maxDestinations)
      .map((path) =>
        commandFor(`Move this block to "${path}"`, 'blocklink.moveBlock', {
          uri,
          line,
          to: vault.uriOf(path)
        })
      )
    return [
      {title, kind: RefactorRewrite, command: commandFor(title, 'blocklink.anchor', {uri, line})},
      ...moves.map((command) => ({title: command.title, kind: RefactorMove, command}))
    ]
  }

  connection.onCodeAction((parameters) => {
    const {vault, note} = workspace.noteAt(parameters.textDocument.uri) ?? {}
    if (!vault || !note) return []
    vault.session.catchUp()
    const {only} = parameters.context
    const isWanted = (kind = ''): boolean =>
      !only || only.some((one) => `${kind}.`.startsWith(`${one}.`))
    return [
      ...(isWanted(QuickFix) ? fixes(vault, note, parameters) : []),
      ...onBlock(vault, note, parameters).filter(({kind}) => isWanted(kind)),
      ...(isWanted(SourceFixAll) ? wholeNote(vault, note) : [])
    ]
  })
  return {
    codeActionProvider: {codeActionKinds: [QuickFix, RefactorRewrite, RefactorMove, SourceFixAll]}
  }
}
