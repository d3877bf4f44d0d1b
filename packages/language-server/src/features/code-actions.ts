import type {Note} from '@blocklink/note/internal'
import {EditError, type Plan} from '@blocklink/vault/edit'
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
/** How many actions can still be checked when one is chosen. */
const maxRemembered = 200

/** A code action that edits, with its plan in place of its edit. */
type Offer = Omit<CodeAction, 'edit'> & {plan: Plan}

export function addCodeActions(connection: Connection, workspace: Workspace): ServerCapabilities {
  /** The plans of the latest actions, by the number in their `data`. */
  const offered = new Map<number, {vault: OpenVault; plan: Plan}>()
  let count = 0

  function fixes(vault: OpenVault, note: Note, {range, context}: CodeActionParams): Offer[] {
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
        return {title, kind: QuickFix, diagnostics, isPreferred: isSure, plan}
      })
  }

  function wholeNote(vault: OpenVault, note: Note): Offer[] {
    const plan = fixAll(vault.session, note)
    const title = 'Fix all in this note that has one right answer'
    return plan.changes.length > 0 ? [{title, kind: SourceFixAll, plan}] : []
  }

  /** The action for an offer; undefined if its edit does not fit the files on disk. */
  function withEdit(vault: OpenVault, {plan, ...action}: Offer): CodeAction | undefined {
    try {
      const edit = editOf(workspace.client, vault, plan)
      offered.set(++count, {vault, plan})
      return {...action, edit, data: count}
    } catch (error) {
      if (error instanceof EditError) return undefined
      throw error
    }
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

  function actionsFor(parameters: CodeActionParams): Array<CodeAction | undefined> {
    const {vault, note} = workspace.noteAt(parameters.textDocument.uri) ?? {}
    if (!vault || !note) return []
    vault.session.catchUp()
    const {only} = parameters.context
    const isWanted = (kind = ''): boolean =>
      !only || only.some((one) => `${kind}.`.startsWith(`${one}.`))
    const checked = (offer: Offer): CodeAction | undefined => withEdit(vault, offer)
    return [
      ...(isWanted(QuickFix) ? fixes(vault, note, parameters).map(checked) : []),
      ...onBlock(vault, note, parameters).filter(({kind}) => isWanted(kind)),
      ...(isWanted(SourceFixAll) ? wholeNote(vault, note).map(checked) : [])
    ]
  }

  connection.onCodeAction((parameters) => {
    for (const key of offered.keys()) if (key <= count - maxRemembered) offered.delete(key)
    const actions = actionsFor(parameters)
    if (actions.every((action) => action !== undefined)) return actions
    // Editors ask at every move of the cursor, so the whole vault is checked only if an edit does not fit.
    workspace.checkDisk(workspace.locate(parameters.textDocument.uri).vault)
    return actionsFor(parameters).filter((action) => action !== undefined)
  })

  // The disk may change while the menu is open. On an error, editors would fall back on the old edit.
  connection.onCodeActionResolve((action) => {
    const {vault, plan} = offered.get(action.data) ?? {}
    try {
      if (vault && plan) vault.session.checked(plan)
      return action
    } catch (error) {
      if (!(error instanceof EditError)) throw error
      workspace.tell(`${error.message}. Nothing was changed`)
      return {...action, edit: {changes: {}}}
    }
  })
  return {
    codeActionProvider: {
      codeActionKinds: [QuickFix, RefactorRewrite, RefactorMove, SourceFixAll],
      resolveProvider: true
    }
  }
}
