import type {VaultOptions} from '@blocklink/core'
import {type Command, InvalidArgumentError, Option} from 'commander'

export const rootHelp =
  'the folder of notes (default: $FOAM_WORKSPACE, the nearest folder above with .foam, .obsidian or blocklink.config.json, or this one)'

export const noCacheHelp = 'do not read or write the cache'

export const dryRunHelp = 'show a diff, and change nothing'

export type VaultFlags = Pick<VaultOptions, 'optIn' | 'include' | 'exclude' | 'followSymlinks'>

/** Collects the values of a flag that may be repeated. */
function collect(value: string, values: string[] = []): string[] {
  return [...values, value]
}

/** Adds the flags that decide which notes are published. */
export function withVaultFlags(command: Command): Command {
  return command
    .option(
      '--opt-in [key]',
      'publish only notes that have `publish: true`, or another key, as in --opt-in=dg-publish',
      readKey
    )
    .option('--no-opt-in', 'turn that off, even if the settings have it')
    .option('--include <glob>', 'publish only notes that match; may be repeated', collect)
    .option('--exclude <glob>', 'keep private the files that match; may be repeated', collect)
    .option('--follow-symlinks', 'follow symbolic links that lead out of the notes')
    .option('--no-follow-symlinks', 'turn that off, even if the settings have it')
    .hook('preAction', restoreArgument)
}

/** In `build --opt-in notes`, the word after the flag is the command's argument, and not a key. */
function restoreArgument(command: Command): void {
  const {optIn} = command.opts<VaultFlags>()
  const {rawArgs} = command.parent as Command & {rawArgs: string[]}
  if (typeof optIn !== 'string' || command.args.length > 0 || !rawArgs.includes('--opt-in')) return
  command.setOptionValueWithSource('optIn', true, 'cli')
  command.args = [optIn]
  command.processedArgs = [optIn]
}

/** Returns the option `--format`, which accepts `text` and `json` for every command. */
export function formatOption(...more: string[]): Option {
  return new Option('-f, --format <format>', 'how to print')
    .choices(['text', 'json', ...more])
    .default('text')
}

/** Adds a command that writes to notes, with the flags that all such commands have. */
export function addEditCommand(
  parent: Command,
  usage: string,
  description: string,
  ...examples: string[]
): Command {
  return parent
    .command(usage)
    .description(description)
    .option('-r, --root <notes>', rootHelp)
    .option('--dry-run', dryRunHelp)
    .addOption(formatOption())
    .addHelpText(
      'after',
      `\nExamples:${examples.map((example) => `\n  blocklink ${example}`).join('')}`
    )
}

function readKey(text: string): string {
  if (!text.trim()) throw new InvalidArgumentError('Write the name of a key of front matter')
  return text
}

export function readCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Write a whole number')
  return Number(text)
}

export const allHelp = 'in a terminal, print every problem in full, as piped output does'
