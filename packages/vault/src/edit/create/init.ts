import {folderOfIndex} from '@blocklink/linker/internal'
import {configName} from '../../settings/settings.js'
import type {Store} from '../../store.js'
import {currentStore, type Vault} from '../../vault.js'
import {EditError, type Plan} from '../plan.js'
import {creation, noteCreation} from './creation.js'
import {fill} from './fill.js'
import {foamFolderOf, type Template, templatesOf} from './templates.js'

/** The starter templates with their descriptions. They use Obsidian's variables. */
const starters = [
  {name: 'new-note', description: 'A note with its title', text: '# {{title}}\n'},
  {
    name: 'daily-note',
    description: "A day's plans and notes",
    text: '# {{date:dddd, D MMMM YYYY}}\n\n## To do\n\n## Notes\n'
  },
  {
    name: 'meeting',
    description: 'Who met, and what was decided',
    text: '---\ndate: {{date:YYYY-MM-DD}}\ntags: [meeting]\n---\n\n# {{title}}\n\n## Present\n\n## Decided\n\n## Next steps\n'
  }
]

const home = `# Home

End a block with an id, and you can link to it or embed it from any note. ^start

- \`blocklink new "A title"\` makes a note, and \`blocklink daily\` today's.
- \`[[index#^start]]\` is a link to [[#^start|the first paragraph]], and \`![[index#^start]]\` embeds it.
- \`blocklink check\` finds broken links, and \`blocklink build --out ../site\` publishes.
`

/** Plans to write the starter templates, a home note and the settings file, as far as the vault lacks them. */
export function init(vault: Vault): Plan {
  const store = currentStore(vault)
  const hasHome = [...store.paths()].some((path) => folderOfIndex(path) === '')
  return {
    changes: [
      ...missingStarters(store).map(({path, text}) => creation(path, text)),
      ...(store.has(configName) ? [] : [creation(configName, '{\n  "version": 1\n}\n')]),
      ...(hasHome ? [] : noteCreation(store, 'index.md', home))
    ]
  }
}

/** Returns the vault's templates, followed by the starters that `init` would write, which are marked `missing`. */
export function templates(vault: Vault): Array<Template & {description?: string; missing?: true}> {
  const store = currentStore(vault)
  const own = templatesOf(store).map((template) => {
    const description = descriptionOf(store, template)
    return description ? {...template, description} : template
  })
  return [
    ...own,
    ...missingStarters(store).map(({text, ...starter}) => ({...starter, missing: true as const}))
  ]
}

function descriptionOf(store: Store, template: Template): string | undefined {
  try {
    return fill(store, template, {title: 'title', date: new Date(), folder: ''}).description
  } catch (error) {
    if (error instanceof EditError) return error.message
    throw error
  }
}

/** The starters go into Obsidian's template folder if that is among the notes, and otherwise into Foam's. */
function missingStarters(store: Store): Array<Template & {description: string; text: string}> {
  const names = new Set(templatesOf(store).map(({name}) => name.toLowerCase()))
  const folder = store.source
    ?.settings()
    .obsidian?.templateFolders.find((one) => !one.startsWith('..'))
  return starters
    .filter(({name}) => !names.has(name))
    .map(({name, description, text}) =>
      folder
        ? {name, description, text, path: `${folder}/${name}.md`, syntax: 'obsidian'}
        : {
            name,
            description,
            text: forFoam(text, description),
            path: `${foamFolderOf(store)}/${name}.md`,
            syntax: 'foam'
          }
    )
}

function forFoam(text: string, description: string): string {
  const body = text
    .replaceAll('{{title}}', '$FOAM_TITLE')
    .replace(/\{\{date:(.*?)\}\}/g, (_, format) => `\${FOAM_DATE_FORMAT:${format}}`)
  return `---\nfoam_template:\n  description: ${description}\n---\n\n${body}`
}
