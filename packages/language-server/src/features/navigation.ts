import {
  citationsIn,
  definitionAt,
  findLandmarks,
  hoverAt,
  type Landmark,
  linksIn,
  outlineOf,
  referencesAt
} from '@blocklink/vault/internal/editor'
import {
  type Connection,
  type DocumentSymbol,
  type Location,
  type Position,
  type ServerCapabilities,
  type SymbolInformation,
  SymbolKind
} from 'vscode-languageserver'
import type {OpenVault} from '../open-vault.js'
import type {Workspace} from '../workspace.js'

const kinds = {note: SymbolKind.File, heading: SymbolKind.String, block: SymbolKind.Key}

/** A note, once the vault knows all links to it. It may have changed during the wait. */
async function whenIndexed(
  workspace: Workspace,
  uri: string
): Promise<ReturnType<Workspace['noteAt']>> {
  await workspace.noteAt(uri)?.background.indexed()
  return workspace.noteAt(uri)
}

export async function findReferences(
  workspace: Workspace,
  uri: string,
  position: Position,
  withOwn: boolean
): Promise<Location[]> {
  const {vault, note} = (await whenIndexed(workspace, uri)) ?? {}
  if (!vault || !note) return []
  return referencesAt(vault.session, note, vault.pointOf(note.path, position), withOwn).map(
    (span) => vault.locationOf(span)
  )
}

export function addNavigation(connection: Connection, workspace: Workspace): ServerCapabilities {
  connection.onDefinition(({textDocument, position}) => {
    const {vault, note} = workspace.noteAt(textDocument.uri) ?? {}
    const span =
      vault && note && definitionAt(vault.session, note, vault.pointOf(note.path, position))
    return span ? vault.locationOf(span) : null
  })

  connection.onReferences(({textDocument, position, context}) =>
    findReferences(workspace, textDocument.uri, position, context?.includeDeclaration)
  )

  connection.onHover(({textDocument, position}) => {
    const {vault, note} = workspace.noteAt(textDocument.uri) ?? {}
    vault?.session.catchUp()
    const found = vault && note && hoverAt(vault.session, note, vault.pointOf(note.path, position))
    return found
      ? {range: vault.rangeOf(found.span), contents: {kind: 'markdown', value: found.markdown}}
      : null
  })

  connection.onDocumentLinks(({textDocument}) => {
    const {vault, note} = workspace.noteAt(textDocument.uri) ?? {}
    if (!vault || !note) return []
    return linksIn(vault.session, note).map(({span, to}) => ({
      range: vault.rangeOf(span),
      target: vault.uriOf(to.path) + (to.start.line > 1 ? `#L${to.start.line}` : '')
    }))
  })

  connection.onDocumentSymbol(({textDocument}) => {
    const {vault, note} = workspace.noteAt(textDocument.uri) ?? {}
    if (!vault || !note) return []
    const outline = outlineOf(vault.session, note)
    return workspace.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
      ? outline.map((landmark) => treeOf(vault, landmark))
      : outline.flatMap((landmark) => listOf(vault, landmark))
  })

  connection.onWorkspaceSymbol(async ({query}) => {
    const entries = workspace.entries()
    await Promise.all(entries.map(({background}) => background.indexed()))
    const symbols = entries.flatMap(({vault}) =>
      findLandmarks(vault.session, query).flatMap((landmark) => listOf(vault, landmark))
    )
    // A note in a vault inside another is in both.
    return [...new Map(symbols.map((symbol) => [JSON.stringify(symbol), symbol])).values()]
  })

  connection.onCodeLens(async ({textDocument: {uri}}) => {
    const {vault, note} = (await whenIndexed(workspace, uri)) ?? {}
    if (!vault || !note) return []
    return citationsIn(vault.session, note).map(({span, count}) => {
      const range = vault.rangeOf(span)
      const title = `${count} ${count === 1 ? 'citation' : 'citations'}`
      return {
        range,
        command: {title, command: 'blocklink.citations', arguments: [{uri, position: range.start}]}
      }
    })
  })

  return {
    definitionProvider: true,
    referencesProvider: true,
    hoverProvider: true,
    documentLinkProvider: {},
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    codeLensProvider: {}
  }
}

function treeOf(vault: OpenVault, {type, label, name, whole, children}: Landmark): DocumentSymbol {
  return {
    name: label,
    kind: kinds[type],
    range: vault.rangeOf(whole),
    selectionRange: vault.rangeOf(name),
    children: children.map((child) => treeOf(vault, child))
  }
}

function listOf(vault: OpenVault, {type, label, whole, children}: Landmark): SymbolInformation[] {
  return [
    {name: label, kind: kinds[type], location: vault.locationOf(whole)},
    ...children.flatMap((child) => listOf(vault, child))
  ]
}
