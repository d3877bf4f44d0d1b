import type {GraphSummary, TagBranch} from '@blocklink/vault/edit'
import type {DiskVault} from '@blocklink/vault/node'
import type {Command} from 'commander'
import {formatOption, readCount, rootHelp} from './flags.js'
import {count, printJson, shownPath} from './print.js'
import {folderOutsideRoot, fromHere, noteOrFolder, open} from './root.js'

/** This module is loaded on demand, so that `check` and `build` start sooner. */
type Queries = typeof import('@blocklink/vault/edit')

interface Flags {
  root?: string
  format: string
  unused?: boolean
  tree?: boolean
  minCount?: number
}

interface Query<T extends object> {
  usage: string
  description: string
  example: string
  /** Returns the root, if the command's argument names one. */
  rootOf?(argument: string | undefined, flags: Flags): string | undefined
  ask(queries: Queries, vault: DiskVault, argument: string, flags: Flags): T
  /** `shown` formats a path so that a terminal can open it. */
  lines(answer: T, shown: (path: string) => string, argument: string | undefined): string[]
}

/** Adds the commands that only read. */
export function addQueries(program: Command): void {
  function add<T extends object>({
    usage,
    description,
    example,
    rootOf,
    ask,
    lines
  }: Query<T>): Command {
    return program
      .command(usage)
      .description(description)
      .option('-r, --root <notes>', rootHelp)
      .addOption(formatOption())
      .addHelpText('after', `\nExample:\n  blocklink ${example}`)
      .action(async (argument: string, flags: Flags) => {
        const vault = open(rootOf?.(argument, flags) ?? flags.root)
        const answer = ask(await import('@blocklink/vault/edit'), vault, argument, flags)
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
    usage: 'blocks [note-or-folder]',
    description: 'list the blocks that have an id, in a note, a folder or all notes',
    example: 'blocks docs/ --unused',
    rootOf: (name, {root}) => (root === undefined ? folderOutsideRoot(name) : undefined),
    ask: ({blocks}, vault, name, flags) => ({
      blocks: blocks(vault, noteOrFolder(vault, name, flags.unused), flags)
    }),
    lines: (answer, shown) =>
      answer.blocks.map(
        ({path, line, id, type, text}) =>
          `${shown(path)}:${line} ^${id} ${type} ${text.replace(/(?<=^.{72}).+/u, '…')}`
      )
  }).option('--unused', 'list only those that nothing links to or embeds')
  add({
    usage: 'tags [tag]',
    description: 'list the tags, or the notes that have one or a tag below it',
    example: 'tags recipe/bread',
    ask({tags, tagTree}, vault, tag, {tree, minCount = 1}) {
      const found = tags(vault, tag)
      return {
        tags: found.filter(({paths}) => paths.length >= minCount),
        tree: tree ? tagTree(found, minCount) : undefined
      }
    },
    lines(answer, shown, tag) {
      if (answer.tree) return treeLines(answer.tree)
      return tag
        ? [...new Set(answer.tags.flatMap(({paths}) => paths))].sort().map(shown)
        : answer.tags.map((entry) => `#${entry.tag} ${entry.paths.length}`)
    }
  })
    .option('--tree', 'show the hierarchy, with the number of notes at or below each tag')
    .option('--min-count <n>', 'leave out the tags that fewer notes have', readCount)
    .option('--dry-run', 'makes no difference, since nothing is written')
  add({
    usage: 'graph [notes]',
    description: 'show counts, hubs, orphans and missing notes',
    example: 'graph notes --format json',
    rootOf: (notes) => notes,
    ask: ({graph}, vault) => graph(vault),
    lines: graphLines
  })
}

function treeLines(branches: TagBranch[], indent = ''): string[] {
  return branches.flatMap(({tag, count: notes, children}) => [
    `${indent}#${tag} ${notes}`,
    ...treeLines(children, `${indent}  `)
  ])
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
