import type {MarkdownIt} from 'markdown-it'
import {type ExtensionContext, extensions} from 'vscode'
import {LanguageClient, TransportKind} from 'vscode-languageclient/node'
import {addCommands, afterCommand} from './commands.js'
import {addToPreview} from './preview.js'

let client: LanguageClient | undefined

export function activate(context: ExtensionContext): {
  extendMarkdownIt(md: MarkdownIt): MarkdownIt
} {
  client = new LanguageClient(
    'blocklink',
    'Blocklink',
    {module: context.asAbsolutePath('dist/bundle/server.cjs'), transport: TransportKind.stdio},
    {
      documentSelector: ['file', 'untitled'].flatMap((scheme) =>
        ['markdown', 'mdx'].map((language) => ({scheme, language}))
      ),
      middleware: {
        executeCommand: async (name, args, next) =>
          afterCommand(name, args[0], await next(name, args))
      }
    }
  )
  context.subscriptions.push(...addCommands(client.start()))
  // Foam renders links, embeds and markers itself, and two plugins would each render the other's work.
  return {
    extendMarkdownIt: (md) => (extensions.getExtension('foam.foam-vscode') ? md : addToPreview(md))
  }
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop()
}
