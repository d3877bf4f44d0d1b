// The server does the work. These ask the user for what it needs, and show what it gives.
import {
  commands,
  type Disposable,
  env,
  Location,
  Position,
  Range,
  Uri,
  window,
  workspace
} from 'vscode'
import type {Location as ServerLocation, Position as ServerPosition} from 'vscode-languageclient'

/** `started` resolves once the server's own commands exist. */
export function addCommands(started: Promise<void>): Disposable[] {
  async function run<T>(name: string, more?: object): Promise<T | undefined> {
    const editor = window.activeTextEditor
    const isNote = editor?.document.uri.scheme === 'file'
    const uri =
      (isNote ? editor.document.uri : workspace.workspaceFolders?.[0]?.uri) ?? editor?.document.uri
    if (!uri) return void window.showErrorMessage('Open a folder of notes first')
    await started
    return commands.executeCommand<T>(name, {
      uri: uri.toString(),
      line: editor?.selection.active.line,
      ...more
    })
  }

  return Object.entries({
    copyBlockLink: () =>
      run('blocklink.anchor', {uri: window.activeTextEditor?.document.uri.toString()}),
    openToday: () => run('blocklink.dailyNote'),
    async createNote() {
      const title = await window.showInputBox({prompt: 'The title of the new note'})
      if (title) await run('blocklink.newNote', {title})
    },
    async pickBlockDestination() {
      const notes = await run<Array<{path: string; uri: string}>>('blocklink.notes')
      const items = (notes ?? []).map(({path, uri}) => ({label: path, uri}))
      const picked = await window.showQuickPick(items, {
        placeHolder: 'The note to move the block to'
      })
      if (picked) await run('blocklink.moveBlock', {to: picked.uri})
    }
  }).map(([name, handle]) => commands.registerCommand(`blocklink.${name}`, handle))
}

/** Use the result of one of the server's commands, whoever has run it. */
export async function afterCommand(
  name: string,
  argument: {uri: string; id?: string; position: ServerPosition},
  result: unknown
): Promise<unknown> {
  if (!result) return result
  const positionOf = ({line, character}: ServerPosition): Position => new Position(line, character)
  if (name === 'blocklink.anchor' && argument.id === undefined) {
    await env.clipboard.writeText(String(result))
    window.setStatusBarMessage(`Copied ${result}`, 5000)
  } else if (name === 'blocklink.citations') {
    const locations = (result as ServerLocation[]).map(
      ({uri, range}) =>
        new Location(Uri.parse(uri), new Range(positionOf(range.start), positionOf(range.end)))
    )
    await commands.executeCommand(
      'editor.action.showReferences',
      Uri.parse(argument.uri),
      positionOf(argument.position),
      locations
    )
  }
  return result
}
