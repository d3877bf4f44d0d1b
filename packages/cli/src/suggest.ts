import type {Plan} from '@blocklink/vault/edit'
import type {DiskVault} from '@blocklink/vault/node'
import {type Command, InvalidArgumentError} from 'commander'
import {ask} from './ask.js'
import {addEditCommand} from './flags.js'
import {type EditFlags, runTask} from './plan.js'
import {printJson, shownPath, spotLine} from './print.js'
import {fromHere, open} from './root.js'

type Choice = 'all' | number[]
type Flags = EditFlags & {apply?: Choice; frontmatter?: boolean}

const applyHelp = 'which to write: all, or numbers such as 1,3'

export function addSuggest(program: Command): void {
  const suggest = program
    .command('suggest')
    .description('suggest links or tags for a note')
    .addHelpText(
      'after',
      '\nExamples:\n  blocklink suggest links tea\n  blocklink suggest tags tea --apply 1'
    )

  addEditCommand(
    suggest,
    'links <note>',
    'find the words that name another note, but are not links',
    'suggest links tea --apply 1,3'
  )
    .option('--apply <which>', applyHelp, readChoice)
    .action(async (name: string, flags: Flags, command: Command) => {
      const {suggestLinks} = await import('@blocklink/vault/edit')
      const vault = open(flags.root)
      await offer(
        command,
        vault,
        (apply) => suggestLinks(vault, fromHere(vault, name), {apply}),
        (one) => `${spotLine(vault.root, one)}: ${one.link} (${shownPath(vault.root, one.target)})`
      )
    })

  addEditCommand(
    suggest,
    'tags <note>',
    "rank the vault's tags by a note's words, and then new ones",
    'suggest tags tea --apply 1 --frontmatter'
  )
    .option('--apply <which>', applyHelp, readChoice)
    .option('--frontmatter', 'write them into the front matter, and not at the end')
    .action(async (name: string, flags: Flags, command: Command) => {
      const {suggestTags} = await import('@blocklink/vault/edit')
      const vault = open(flags.root)
      await offer(
        command,
        vault,
        (apply) =>
          suggestTags(vault, fromHere(vault, name), {apply, frontMatter: flags.frontmatter}),
        ({tag, score, isNew}) => `#${tag} ${isNew ? '(new)' : score.toFixed(2)}`
      )
    })
}

function readChoice(text: string): Choice {
  if (text === 'all') return text
  if (!/^[1-9]\d*(?:[, ]+[1-9]\d*)*$/.test(text))
    throw new InvalidArgumentError('Write all, or numbers such as 1,3')
  return text.split(/[, ]+/).map(Number)
}

/** Lists the suggestions, and applies those that the flag selects or, in a terminal, the user does. */
async function offer<T>(
  command: Command,
  vault: DiskVault,
  suggest: (apply?: Choice) => Plan & {suggestions: T[]},
  lineOf: (suggestion: T) => string
): Promise<void> {
  const {apply, format, dryRun} = command.opts<Flags>()
  const {suggestions} = suggest()
  const lines = suggestions.map(lineOf)
  if (format !== 'json')
    for (const [index, line] of lines.entries()) console.log(`${index + 1}. ${line}`)
  else if (!apply) printJson({dryRun: dryRun === true, changes: [], suggestions})
  if (lines.length === 0) console.error('No suggestions')

  const mayAsk = !apply && format !== 'json' && lines.length > 0
  const answer = mayAsk ? await ask('Apply which? [all, numbers, or none]') : undefined
  const choice = apply ?? (answer && answer !== 'none' ? readChoice(answer) : undefined)
  if (!choice) return
  await runTask(command, vault, {
    plan() {
      const plan = suggest(choice)
      // The numbers must still refer to the list that the user has seen.
      if (plan.suggestions.map(lineOf).join() !== lines.join())
        throw new Error(
          'The notes have changed since the suggestions were made. Nothing was changed'
        )
      return plan
    }
  })
}
