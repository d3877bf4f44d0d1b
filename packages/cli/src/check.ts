import type {Diagnostic} from '@blocklink/core'
import {diagnosticCodes, isNotePath} from '@blocklink/core/internal'
import type {Finding, Fixed} from '@blocklink/vault/edit'
import {check, leftOutOf, type Store, staleDefinitions, storeOf} from '@blocklink/vault/internal'
import {readSettings} from '@blocklink/vault/internal/node'
import {type Command, InvalidArgumentError} from 'commander'
import {asAnnotation, asText} from './findings.js'
import {
  allHelp,
  dryRunHelp,
  formatOption,
  rootHelp,
  type VaultFlags,
  withVaultFlags
} from './flags.js'
import {groupedLines} from './grouped.js'
import {limitHeapGrowth} from './heap.js'
import {executeTask} from './plan.js'
import {
  count,
  diagnosticLine,
  printJson,
  printLeftOut,
  printOuterSettings,
  summary
} from './print.js'
import {open} from './root.js'

interface Flags extends VaultFlags {
  root?: string
  format: string
  ignore?: string[]
  fix?: boolean
  all?: boolean
  dryRun?: boolean
}

const examples = `
Examples:
  blocklink check notes
  blocklink check --format github --ignore missing-note,private-target
  blocklink check --fix --dry-run`

export function addCheck(program: Command, outcome: {code: number}): void {
  const command = program
    .command('check')
    .description('report the problems that a build would; exit with 1 if there are any')
    .argument('[notes]', rootHelp)
    .option('-r, --root <notes>', 'the same as the argument')
    .addOption(formatOption('github'))
    .option(
      '--ignore <codes>',
      'codes not to report or fix, with commas; may be repeated',
      readCodes
    )
    .option(
      '--fix',
      'fix repeated ids, misplaced markers, links to moved blocks, | in tables, and stale definitions'
    )
    .option('--all', allHelp)
    .option('--dry-run', `with --fix: ${dryRunHelp}`)
    .addHelpText('after', examples)

  withVaultFlags(command).action(async (notes: string | undefined, flags: Flags) => {
    if (flags.dryRun && !flags.fix) throw new Error('--dry-run goes with --fix')
    const {checkNote, checkQueries} = await import('@blocklink/publish/internal')
    const vault = open(notes ?? flags.root, flags, {checkNote, checkQueries})
    const store = storeOf(vault) as Store
    const noteCount = [...store.paths()].filter(isNotePath).length
    limitHeapGrowth(noteCount)
    const settings = readSettings(vault.root)
    const {config} = settings
    printOuterSettings(settings)
    const ignored = flags.ignore ?? config.ignore
    const isGiven = command.getOptionValueSource('format') === 'cli'
    const format = (isGiven ? undefined : config.format) ?? flags.format
    const find = (): Finding[] => check(vault).filter(({code}) => !ignored?.includes(code))

    let findings: Finding[] | undefined
    let fixed: Fixed[] | undefined
    if (flags.fix) {
      const {fix} = await import('@blocklink/vault/edit')
      const stale = (): Diagnostic[] =>
        ignored?.includes('stale-definition') ? [] : staleDefinitions(vault)
      const task = {
        plan() {
          findings = find()
          return fix(vault, [...findings, ...stale()])
        }
      }
      const plan = await executeTask(
        command,
        vault,
        task,
        format === 'text' ? console.log : console.error
      )
      fixed = plan?.fixed ?? []
      printFixed(vault.root, fixed, flags.dryRun)
      if (!flags.dryRun && fixed.length > 0) findings = undefined
    }

    findings ??= find()
    const print = (finding: Finding): string =>
      (format === 'github' ? asAnnotation : asText)(vault.root, finding)
    const isGrouped = format === 'text' && process.stdout.isTTY && !flags.all
    if (format === 'json') printJson({diagnostics: findings, fixed})
    else if (findings.length > 0)
      console.log(
        (isGrouped ? groupedLines(vault.root, findings, print) : findings.map(print)).join('\n')
      )
    console.error(`${count(noteCount, 'note')}, ${summary(findings)}`)
    printLeftOut(leftOutOf(store))
    if (findings.length > 0) outcome.code = 1
  })
}

function printFixed(root: string, fixed: Fixed[], dryRun: boolean | undefined): void {
  for (const {fix, suggestion, ...diagnostic} of fixed)
    console.error(`${diagnosticLine(root, diagnostic)}. ${dryRun ? 'To fix' : 'Fixed'}: ${fix}`)
  if (!dryRun && fixed.length > 0) console.error(`Fixed ${count(fixed.length, 'problem')}`)
}

function readCodes(value: string, earlier: string[] = []): string[] {
  const codes = value.split(',').map((code) => code.trim())
  const known: readonly string[] = diagnosticCodes
  const unknown = codes.find((code) => !known.includes(code))
  if (unknown !== undefined) throw new InvalidArgumentError(`The codes are: ${known.join(', ')}`)
  return [...earlier, ...codes]
}
