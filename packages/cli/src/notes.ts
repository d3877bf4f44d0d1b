// The commands that make and delete notes.
import {mkdirSync} from 'node:fs'
import type {DeleteOptions, LostLink, NewNoteOptions, Plan} from '@blocklink/vault/edit'
import {type Command, InvalidArgumentError, Option} from 'commander'
import {addEditCommand} from './flags.js'
import {type EditFlags, runTask} from './plan.js'
import {count, printJson, shownPath, spotLine} from './print.js'
import {findRoot, fromHere, open} from './root.js'

export function addNotes(program: Command): void {
  for (const add of [addNew, addDaily, addInit, addDelete]) add(program)
}

function addNew(program: Command): void {
  addEditCommand(
    program,
    'new <title>',
    "make a note from the vault's template, and print its path",
    "new 'Green tea'",
    "new 'Budget review' --template meeting --dir work"
  )
    .option(
      '-t, --template <name>',
      'a template of Foam or Obsidian (default: new-note, if there is one)'
    )
    .option('-d, --dir <folder>', 'the folder, relative to the notes')
    .action(async (title: string, flags: EditFlags & NewNoteOptions, command: Command) => {
      const {newNote} = await import('@blocklink/vault/edit')
      const vault = open(flags.root)
      await runTask(command, vault, {
        plan: () => newNote(vault, title, flags),
        before: (plan) => printKeptLinks(vault.root, plan),
        after: ({path}) => console.log(shownPath(vault.root, path))
      })
    })
}

/** A new note may share its name with another, whose links must then say which one they mean. */
function printKeptLinks(root: string, {changes}: Plan): undefined {
  const edited = changes
    .filter(({edits}) => edits.length > 0)
    .map(({path}) => shownPath(root, path))
  if (edited.length > 0)
    console.error(
      `Another note has this name. The links to it get a longer name in: ${edited.join(', ')}`
    )
}

function addDaily(program: Command): void {
  type Flags = EditFlags & {
    date?: string
    yesterday?: boolean
    tomorrow?: boolean
    printPath?: boolean
  }
  addEditCommand(
    program,
    'daily',
    "make the day's note if it is not there, and print its path",
    'daily',
    'daily --yesterday --print-path'
  )
    .addOption(
      new Option('--date <day>', 'such as 2026-03-14 (default: today)')
        .argParser(readDay)
        .conflicts(['yesterday', 'tomorrow'])
    )
    .addOption(new Option('--yesterday', 'the day before').conflicts('tomorrow'))
    .option('--tomorrow', 'the day after')
    .option('--print-path', 'only print the path, and make no note')
    .action(async (flags: Flags, command: Command) => {
      const {dailyNote} = await import('@blocklink/vault/edit')
      const vault = open(flags.root)
      // The time of day is kept, and days are calendar days, however many hours they have.
      const date = new Date()
      const [year = 0, month = 0, day] = flags.date?.split('-').map(Number) ?? []
      if (day) date.setFullYear(year, month - 1, day)
      else date.setDate(date.getDate() + (flags.yesterday ? -1 : flags.tomorrow ? 1 : 0))

      const plan = (): ReturnType<typeof dailyNote> =>
        dailyNote(vault, {date, pathOnly: flags.printPath})
      const after = ({path, warning}: ReturnType<typeof plan>): void => {
        if (warning) console.error(warning)
        console.log(shownPath(vault.root, path))
      }
      if (!flags.printPath)
        await runTask(command, vault, {
          plan,
          before: (made) => printKeptLinks(vault.root, made),
          after
        })
      else if (flags.format === 'json') printJson(plan())
      else after(plan())
    })
}

function readDay(text: string): string {
  // `Date` turns 30 February into a day in March.
  if (!/^\d{4}-\d\d-\d\d$/.test(text) || !new Date(text).toJSON()?.startsWith(text))
    throw new InvalidArgumentError('Write a day of the calendar as YYYY-MM-DD')
  return text
}

function addInit(program: Command): void {
  type Flags = EditFlags & {list?: boolean; deploy?: string; target?: string}
  addEditCommand(
    program,
    'init [notes]',
    'write starter templates, a home note and the settings file, where absent',
    'init notes',
    'init --list',
    'init notes --deploy github'
  )
    .addOption(
      new Option(
        '--deploy <service>',
        'write only the set-up with which a service publishes the notes'
      )
        .choices(['github', 'gitlab', 'netlify', 'vercel', 'cloudflare'])
        .conflicts('list')
    )
    .option(
      '--target <name>',
      'with --deploy: html or starlight (default: that of the settings, or html)'
    )
    .option('--list', 'show the templates, and write nothing')
    .action(async (notes: string | undefined, flags: Flags, command: Command) => {
      const {init, templates} = await import('@blocklink/vault/edit')
      const root = findRoot(notes ?? flags.root)
      if (flags.deploy)
        return (await import('./deploy.js')).writeDeployment(open(root).root, flags.deploy, flags)
      if (flags.target) throw new Error('--target goes with --deploy')
      if (!flags.dryRun && !flags.list) mkdirSync(root, {recursive: true})
      const vault = open(root)
      if (!flags.list) {
        return runTask(command, vault, {
          plan: () => init(vault),
          after({changes}) {
            for (const {path} of flags.dryRun ? [] : changes) console.log(shownPath(root, path))
          }
        })
      }

      const found = templates(vault)
      if (flags.format === 'json') return printJson({templates: found})
      const width = Math.max(...found.map(({name}) => name.length))
      for (const {name, path, description, missing} of found) {
        const place = missing ? '(init writes it)' : shownPath(root, path)
        console.log([name.padEnd(width), place, description ?? ''].join('  ').trimEnd())
      }
    })
}

function addDelete(program: Command): void {
  addEditCommand(
    program,
    'delete <note>',
    'show what links to a note or attachment, and move it to the trash',
    'delete tea',
    'delete tea --unlink --dry-run'
  )
    .option('--unlink', 'turn the links to it into their text')
    .option('--permanent', 'delete the file instead of moving it to the trash')
    .option('-y, --yes', 'do not ask')
    .action(async (name: string, flags: EditFlags & DeleteOptions, command: Command) => {
      const {deleteNote} = await import('@blocklink/vault/edit')
      const vault = open(flags.root)
      const shown = (path: string): string => shownPath(vault.root, path)
      const fateOf = ({unlinked, leadsTo}: LostLink): string =>
        leadsTo
          ? ` (will lead to ${shown(leadsTo)})`
          : flags.unlink && !unlinked
            ? ' (stays: it has no text)'
            : ''
      await runTask(command, vault, {
        plan: () => deleteNote(vault, fromHere(vault, name), flags),
        before({path, links}) {
          const print = flags.format === 'json' ? console.error : console.log
          console.error(`${shown(path)} has ${count(links.length, 'link')} to it`)
          for (const link of links) print(spotLine(vault.root, link) + fateOf(link))
          return `Delete it${flags.permanent ? ' for good' : ''}?`
        },
        after({path, changes}) {
          const trash = changes.find((change) => change.path === path)?.moveTo
          if (!flags.dryRun)
            console.log(
              trash ? `Moved ${shown(path)} to ${shown(trash)}` : `Deleted ${shown(path)}`
            )
        }
      })
    })
}
