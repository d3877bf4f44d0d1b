import {type Choice, choicesAt} from '@blocklink/vault/internal/editor'
import {
  type CompletionItem,
  CompletionItemKind,
  type Connection,
  type ServerCapabilities
} from 'vscode-languageserver'
import type {Workspace} from '../workspace.js'
import {commandFor} from './commands.js'

const kinds: Record<Choice['type'], CompletionItemKind> = {
  note: CompletionItemKind.File,
  alias: CompletionItemKind.Reference,
  attachment: CompletionItemKind.File,
  heading: CompletionItemKind.Module,
  block: CompletionItemKind.Text,
  tag: CompletionItemKind.Keyword
}

export function addCompletion(connection: Connection, workspace: Workspace): ServerCapabilities {
  connection.onCompletion(({textDocument, position}) => {
    const {vault, note} = workspace.noteAt(textDocument.uri) ?? {}
    const found =
      vault && note && choicesAt(vault.session, note, vault.pointOf(note.path, position))
    if (!found) return null
    const range = vault.rangeOf(found.span)
    const items = found.choices.map(
      ({type, label, text, detail, passage, anchor}, index): CompletionItem => ({
        label,
        kind: kinds[type],
        detail,
        documentation: passage ? {kind: 'markdown', value: passage} : undefined,
        textEdit: {range, newText: text},
        // The choices are matched and in order already. These keep the editor from doing either again.
        filterText: `${found.typed} ${label}`.trimStart(),
        sortText: String(index).padStart(3, '0'),
        command:
          anchor &&
          commandFor('Give the block its id', 'blocklink.anchor', {
            uri: vault.uriOf(anchor.path),
            line: anchor.line - 1,
            id: anchor.id
          })
      })
    )
    return {isIncomplete: true, items}
  })
  return {completionProvider: {triggerCharacters: ['[', '(', '#', '^']}}
}
