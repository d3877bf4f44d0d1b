import type {Diagnostic} from '@blocklink/core'
import {diagnosticKey} from '@blocklink/core/internal'
import type {LiveOptions} from '@blocklink/publish/internal/live'
import {readSettings} from '@blocklink/vault/internal/node'
import {type Command, InvalidArgumentError} from 'commander'
import {allHelp, noCacheHelp, rootHelp, type VaultFlags, withVaultFlags} from './flags.js'
import {warnOfInterrupted} from './interrupted.js'
import {printOuterSettings} from './print.js'
import {progressLine} from './progress.js'
import {printReport} from './report.js'
import {findRoot, privacyOptions} from './root.js'
import type {SiteServer} from './server.js'

interface Flags extends VaultFlags {
  root?: string
  port?: number
  base?: string
  title?: string
  lang?: string
  cache: boolean
  all?: boolean
}

const defaultPort = 8080

export function addServe(program: Command): void {
  const command = program
    .command('serve')
    .description('show the site on this machine, and keep it up to date as you write')
    .argument('[notes]', rootHelp)
    .option('-r, --root <notes>', 'the same as the argument')
    .option(
      '-p, --port <port>',
      `the port (default: ${defaultPort}, or any that is free)`,
      readPort
    )
    .option('--base <path>', 'the prefix of every URL, such as /notes/')
    .option('--title <text>', "the site's name (default: the folder's)")
    .option('--lang <tag>', 'the language of the notes, such as ja or pt-BR')
    .option('--all', allHelp)
    .option('--no-cache', noCacheHelp)
    .addHelpText('after', '\nExample:\n  blocklink serve notes --port 3000')

  withVaultFlags(command).action(async (notes: string | undefined, {port, ...flags}: Flags) => {
    const root = findRoot(notes ?? flags.root)
    const settings = readSettings(root)
    printOuterSettings(settings)
    warnOfInterrupted(root)
    // With the origin of a full base, links would lead to the published site.
    const {pathname} = new URL(flags.base ?? settings.config.base ?? '/', 'http://127.0.0.1')
    const base = pathname.replace(/\/?$/, '/')
    const [{openLiveSite}, {SiteServer}] = await Promise.all([
      import('@blocklink/publish/internal/live'),
      import('./server.js')
    ])

    const server = new SiteServer(base)
    const progress = progressLine(process.stderr)
    let known = new Set<string>()
    const onReport: LiveOptions['onReport'] = (report) => {
      server.reload()
      progress.clear()
      // Only new problems are printed, since one would be hard to find among all those of a large vault.
      const keyOf = (diagnostic: Diagnostic): string =>
        diagnosticKey(diagnostic) + diagnostic.message
      const shown = report.diagnostics.filter((diagnostic) => !known.has(keyOf(diagnostic)))
      printReport(root, report, {all: flags.all, shown})
      known = new Set(report.diagnostics.map(keyOf))
    }
    const onWarning = (error: Error): void => console.error(`blocklink: ${error.message}`)
    const onError = (error: Error): void => {
      server.reload()
      onWarning(error)
    }
    try {
      const url = await listen(server, port)
      const onProgress = progress.update
      const options = {...flags, ...privacyOptions(root, flags), root, base}
      server.find = (
        await openLiveSite({...options, onReport, onError, onWarning, onProgress})
      ).find
      server.reload()
      console.log(`The site is at ${url}\nStop with Ctrl+C`)
    } catch (error) {
      progress.clear()
      server.close()
      throw error
    }
  })
}

async function listen(server: SiteServer, port: number | undefined): Promise<string> {
  try {
    return await server.listen(port ?? defaultPort)
  } catch (error) {
    const {code} = error as NodeJS.ErrnoException
    if (port === undefined) return server.listen(0)
    throw new Error(
      `Cannot serve on port ${port}: ${code === 'EADDRINUSE' ? 'it is in use' : code}`
    )
  }
}

function readPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('Write a number up to 65535')
  return Number(text)
}
