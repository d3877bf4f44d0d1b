import type {GraphSummary} from '@blocklink/vault/edit'
import type {DiskVault} from '@blocklink/vault/node'
import type {Command} from 'commander'
import {formatOption} from './flags.js'
import {count, printJson, shownPath} from './print.js'
import {fromHere, open, rootHelp} from './root.js'

/** Loaded by the command that needs it, so that `check` and `build` start sooner. */
type Queries = typeof import('@blocklink/vault/edit')

interface Query<T extends object> {
  usage: string
  description: string
  example: string
  /** Its argument is the root. */
  takesRoot?: boolean
  ask(queries: Queries, vault: DiskVault, argument: string): T
  /** `shown` gives a path as a terminal can open it. */
  lines(answer: T, shown: (path: string) => string, argument: string | undefined): string[]
}

/** The commands that only read. */
export function addQueries(program: Command): void {
  function add<T extends object>({
    usage,
    description,
    example,
    takesRoot,
    ask,
    lines
  }: Query<T>): void {
    program
      .command(usage)
      .description(description)
      .option('-r, --root <notes>', rootHelp)
      .addOption(formatOption())
      .addHelpText('after', `\nExample:\n  blocklink ${example}`)
      .action(async (argument: string, flags: {root?: string; format: string}) => {
        const vault = open((takesRoot ? argument : undefined) ?? flags.root)
        const answer = ask(await import('@blocklink/vault/edit'), vault, argument)
        if (flags.format === 'json') return printJson(answer)
        const text = lines(answer, (path) => shownPath(vault.root, path), argument)
        if (text.length > 0) console.log(text.join('\n'))
        else console.error('None')
      })
  }

  add({
    usage: 'backlinks <reference>',
    description: 'list the links to a note, heading or block',
    example: "backlinks 'tea#^hot' --format json",
    ask: ({backlinks}, vault, reference) => ({
      backlinks: backlinks(vault, fromHere(vault, reference))
    }),
    lines: (answer, shown) =>
      answer.backlinks.map(
        ({from, line, column, sentence}) => `${shown(from)}:${line}:${column} ${sentence}`
      )
  })
  add({
    usage: 'blocks <note>',
    description: 'list the blocks of a note that have an id',
    example: 'blocks tea',
    ask: ({blocks}, vault, name) => ({blocks: blocks(vault, fromHere(vault, name))}),
    lines: (answer, shown) =>
      answer.blocks.map(
        ({path, line, id, type, text}) =>
          `${shown(path)}:${line} ^${id} ${type} ${text.replace(/(?<=^.{72}).+/u, '…')}`
      )
  })
  add({
    usage: 'tags [tag]',
    description: 'list the tags, or the notes that have one or a tag below it',
    example: 'tags recipe/bread',
    ask: ({tags}, vault, tag) => ({tags: tags(vault, tag)}),
    lines: (answer, shown, tag) =>
      tag
        ? [...new Set(answer.tags.flatMap(({paths}) => paths))].sort().map(shown)
        : answer.tags.map((entry) => `#${entry.tag} ${entry.paths.length}`)
  })
  add({
    usage: 'graph [notes]',
    description: 'show counts, hubs, orphans and missing notes',
    example: 'graph notes --format json',
    takesRoot: true,
    ask: ({graph}, vault) => graph(vault),
    lines: graphLines
  })
}

function graphLines(
  {counts, hubs, orphans, missing}: GraphSummary,
  shown: (path: string) => string
): string[] {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', title, ...lines.map((line) => `  ${line}`)] : []
  return [
    Object.entries(counts)
      .map(([noun, number]) => count(number, noun.slice(0, -1)))
      .join(', '),
    ...section(
      'Hubs',
      hubs.map(({path, linkedFrom}) => `${shown(path)}, from ${count(linkedFrom, 'note')}`)
    ),
    ...section('Orphans', orphans.map(shown)),
    ...section(
      'Missing',
      missing.map(({name, paths}) => `${name}, in ${count(paths.length, 'note')}`)
    )
  ]
}
