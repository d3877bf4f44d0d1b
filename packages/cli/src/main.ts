import {createRequire} from 'node:module'
import {Command, CommanderError} from 'commander'
import {addBuild} from './build.js'
import {addCheck} from './check.js'
import {addAnchor, addRecover, addSync} from './edits.js'
import {addList} from './list.js'
import {addLsp} from './lsp.js'
import {addNotes} from './notes.js'
import {addQueries} from './queries.js'
import {addQuery} from './query.js'
import {addRename} from './rename.js'
import {addServe} from './serve.js'
import {releaseSignals} from './signals.js'
import {addSuggest} from './suggest.js'

const examples = `
Examples:
  blocklink serve notes
  blocklink build notes --out site
  blocklink check notes --fix
  blocklink rename 'tea#^hot' 'tea#^boiling' --root notes
  blocklink backlinks 'tea#^hot'
  blocklink new 'Green tea'

Run \`blocklink <command> --help\` for a command's flags.`

/** Runs the command, and returns its exit code: 0 for success, 1 if it found problems, and 2 for an error. */
export async function main(args: string[]): Promise<number> {
  const {version} = createRequire(import.meta.url)('../package.json')
  const outcome = {code: 0}
  const program = new Command('blocklink')
    .description('Publish and check notes with ^id block anchors, [[links]] and ![[embeds]].')
    .version(version)
    .configureOutput({
      outputError: (text, write) =>
        write(
          `${text
            .trim()
            .replace(/^error:/, 'blocklink:')
            .replaceAll('\n', ' ')}\n`
        )
    })
    .addHelpText('after', examples)
    .exitOverride()
  for (const add of [
    addBuild,
    addServe,
    addCheck,
    addList,
    addRename,
    addAnchor,
    addSync,
    addNotes,
    addSuggest,
    addQueries,
    addQuery,
    addRecover,
    addLsp
  ])
    add(program, outcome)

  try {
    await program.parseAsync(args, {from: 'user'})
    return outcome.code
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    console.error(
      `blocklink: ${process.env.BLOCKLINK_DEBUG ? (error as Error).stack : (error as Error).message}`
    )
    return 2
  } finally {
    await releaseSignals()
  }
}
