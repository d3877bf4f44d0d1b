import {readFileSync} from 'node:fs'
import type {DataviewAnswer} from '@blocklink/publish/internal/query'
import {isFile} from '@blocklink/vault/internal/node'
import type {Command} from 'commander'
import {formatOption, readCount, rootHelp, type VaultFlags, withVaultFlags} from './flags.js'
import {printJson} from './print.js'
import {fromHere, open} from './root.js'

interface Flags extends VaultFlags {
  root?: string
  format: string
  current?: string
  select?: string[]
  sort?: string
  limit?: number
  offset?: number
}

const dataview = /^\s*(?:list|table|task|calendar)(?:\s|$)/i

const examples = `
Examples:
  blocklink query '#recipe' --select title,properties.minutes --sort 'properties.minutes DESC'
  blocklink query 'filter: {links_to: $current}' --current tea
  blocklink query 'TABLE minutes FROM #recipe SORT minutes'
  blocklink query work-in-progress --format json`

export function addQuery(program: Command): void {
  const command = program
    .command('query')
    .description('run a Foam or Dataview query on the published notes')
    .argument(
      '[query]',
      'a Dataview query, a filter, YAML, a file of it, - for standard input, or a name in .foam/queries (default: list those)'
    )
    .option('-r, --root <notes>', rootHelp)
    .option('--select <fields>', 'the fields to show, with commas', (text) =>
      text.split(/,(?![^[]*\])/)
    )
    .option('--sort <order>', 'a field, and then ASC or DESC')
    .option('--limit <n>', 'show at most this many', readCount)
    .option('--offset <n>', 'skip this many', readCount)
    .option('--current <note>', 'the note that $current or `this` stands for')
    .addOption(formatOption())
    .addHelpText('after', examples)

  withVaultFlags(command).action(async (text: string | undefined, flags: Flags) => {
    const {answerDataview, answerQuery, savedQueries} = await import(
      '@blocklink/publish/internal/query'
    )
    const vault = open(flags.root, flags)
    const saved = savedQueries(vault)
    if (text === undefined) return printNames([...saved.keys()], flags.format)

    const given = (['select', 'sort', 'limit', 'offset'] as const).filter((key) => key in flags)
    const source = saved.get(text) ?? sourceOf(text)
    const current = flags.current && fromHere(vault, flags.current)
    if (dataview.test(source)) {
      if (given[0])
        throw new Error(`--${given[0]} is for Foam's queries. Write it in the Dataview query`)
      return printDataview(answerDataview(vault, source, current), flags.format)
    }

    const keys = Object.fromEntries(given.map((key) => [key, flags[key]]))
    const {format, columns, rows} = answerQuery(vault, source, keys, current)
    if (flags.format === 'json') {
      const notes = rows.map(({path, values}) => ({
        path,
        fields: Object.fromEntries(columns.map(({field}, index) => [field, values[index]]))
      }))
      printJson({count: rows.length, notes})
    } else if (format === 'count') {
      console.log(String(rows.length))
    } else {
      const head = format === 'table' ? columns.map(({label}) => label) : undefined
      printRows(
        head,
        rows.map(({values}) => values)
      )
    }
  })
}

function printDataview({type, columns, rows}: DataviewAnswer, format: string): void {
  if (format === 'json') printJson({count: rows.length, columns, rows})
  else printRows(type === 'table' ? columns : undefined, rows)
}

function printRows(head: string[] | undefined, rows: unknown[][]): void {
  const lines = head ? [head, ...rows] : rows
  if (rows.length === 0) console.error('None')
  else console.log(lines.map((values) => values.map(cellOf).join('\t')).join('\n'))
}

function printNames(names: string[], format: string): void {
  if (format === 'json') printJson({queries: names})
  else if (names.length > 0) console.log(names.join('\n'))
  else console.error('There is no query in .foam/queries. Give one, such as "#tag"')
}

function sourceOf(text: string): string {
  if (text === '-') return readFileSync(0, 'utf8')
  if (/\.ya?ml$/i.test(text) && isFile(text)) return readFileSync(text, 'utf8')
  if (/^(?:[#*]|\[\[|\/.*\/$)/.test(text) && !text.includes('\n'))
    return `filter: ${JSON.stringify(text)}`
  if (text.includes(':') || dataview.test(text)) return text
  throw new Error(
    `"${text}" is no filter, file or saved query. Run \`blocklink query\` for their names`
  )
}

/** Formats a value without tabs or line breaks, which separate the cells. */
function cellOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(cellOf).join(', ')
  const text = value && typeof value === 'object' ? JSON.stringify(value) : String(value ?? '')
  return text.replace(/\p{Cc}+/gu, ' ')
}
