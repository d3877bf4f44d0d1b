import {type Command, Option} from 'commander'

export function addLsp(program: Command): void {
  program
    .command('lsp')
    .description('run the language server, for an editor')
    .option('--stdio', 'talk on standard input and output, which is the only way')
    // Some editors add this, and the server's library reads it.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .addHelpText('after', '\nExample:\n  blocklink lsp --stdio')
    .action(async () => (await import('@blocklink/language-server')).listen())
}
