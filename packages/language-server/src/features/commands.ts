import {isNotePath} from '@blocklink/core/internal'
import {anchor, dailyNote, EditError, newNote, type Plan} from '@blocklink/vault/edit'
import {moveBlock} from '@blocklink/vault/internal/editor'
import {
  type Command,
  type Connection,
  type ExecuteCommandParams,
  MessageType,
  type Position,
  type ServerCapabilities
} from 'vscode-languageserver'
import {apply, editOf, refusing} from '../edits.js'
import type {OpenVault} from '../open-vault.js'
import type {Workspace} from '../workspace.js'
import {findReferences} from './navigation.js'

/** The one argument of each command. A `line` counts from 0, and `uri` says which vault is meant. */
interface Arguments {
  'blocklink.anchor': {uri: string; line: number; id?: string}
  'blocklink.moveBlock': {uri: string; line: number; to: string}
  'blocklink.notes': {uri: string}
  'blocklink.newNote': {uri: string; title: string}
  'blocklink.dailyNote': {uri: string}
  'blocklink.citations': {uri: string; position: Position}
}

const editing = ['anchor', 'moveBlock', 'newNote', 'dailyNote'].map((name) => `blocklink.${name}`)

export function commandFor<Name extends keyof Arguments>(
  title: string,
  command: Name,
  argument: Arguments[Name]
): Command {
  return {title, command, arguments: [argument]}
}

export function addCommands(connection: Connection, workspace: Workspace): ServerCapabilities {
  async function carryOut(vault: OpenVault, plan: Plan): Promise<void> {
    if (plan.changes.length === 0) return
    await apply(connection, editOf(workspace.client, vault, plan))
    vault.hiddenBuffers.record(plan)
  }

  /** Gives the note's URI. */
  async function show(vault: OpenVault, plan: Plan & {path: string}): Promise<string> {
    await carryOut(vault, plan)
    const uri = vault.uriOf(plan.path)
    if (workspace.client.window?.showDocument?.support)
      await connection.window.showDocument({uri, takeFocus: true})
    return uri
  }

  const commands: {[Name in keyof Arguments]: (argument: Arguments[Name]) => unknown} = {
    async 'blocklink.anchor'({uri, line, id}) {
      const {vault, path} = workspace.locate(uri)
      const plan = anchor(vault.session.vault, path, line + 1, {id})
      await carryOut(vault, plan)
      // Most editors do nothing with what a command returns.
      if (id === undefined) workspace.tell(`The block's link is ${plan.link}`, MessageType.Info)
      return plan.link
    },
    'blocklink.moveBlock'({uri, line, to}) {
      const [source, target] = [workspace.noteAt(uri), workspace.noteAt(to)]
      if (!source || source.vault !== target?.vault)
        throw new EditError('A block can move only between the notes of one vault')
      source.vault.checkSaved()
      return carryOut(
        source.vault,
        moveBlock(source.vault.session.store, source.note, line + 1, target.note)
      )
    },
    'blocklink.notes'({uri}) {
      const {vault} = workspace.locate(uri)
      return vault.session.vault
        .paths()
        .filter(isNotePath)
        .map((path) => ({path, uri: vault.uriOf(path)}))
    },
    'blocklink.newNote'({uri, title}) {
      const {vault} = workspace.locate(uri)
      return show(vault, newNote(vault.session.vault, title))
    },
    'blocklink.dailyNote'({uri}) {
      const {vault} = workspace.locate(uri)
      const plan = dailyNote(vault.session.vault)
      if (plan.warning) workspace.tell(plan.warning)
      return show(vault, plan)
    },
    'blocklink.citations': ({uri, position}) => findReferences(workspace, uri, position, false)
  }

  connection.onExecuteCommand(
    refusing(({command, arguments: given}: ExecuteCommandParams) => {
      const argument = given?.[0]
      if (!Object.hasOwn(commands, command)) throw new EditError(`There is no command "${command}"`)
      if (typeof argument?.uri !== 'string')
        throw new EditError(`"${command}" takes an object with a \`uri\``)
      if (editing.includes(command)) workspace.checkDisk(workspace.locate(argument.uri).vault)
      return commands[command as keyof Arguments](argument)
    })
  )
  return {executeCommandProvider: {commands: Object.keys(commands)}}
}
