import {basename, resolve} from 'node:path'
import {inside, wayTo} from '@blocklink/vault/internal/node'
import {PublishError} from '../error.js'
import {settingsOf} from '../options.js'
import {projectAround} from './project.js'
import {type SetUp, services, shellWord} from './services.js'

export interface Deployment extends SetUp {
  /** The top of the repository, where `path` starts. */
  top: string
  /** Why the service's build would fail as things are. */
  problem: string | undefined
}

/** The file that has a service build a folder of notes and serve the site. */
export function deployment(notes: string, service: string, wanted: string | undefined): Deployment {
  const {config} = settingsOf(notes)
  const target = wanted ?? config.target ?? 'html'
  const write = Object.hasOwn(services, service) && services[service]
  if (!write)
    throw new PublishError(
      `The services are ${Object.keys(services).join(', ')}, and not "${service}"`
    )
  if (target !== 'html' && target !== 'starlight')
    throw new PublishError(`The target "${target}" makes no whole site: choose html or starlight`)

  const {folder, top, install, blocklink, problem} = projectAround(notes)
  // A Starlight project that the settings name may hold the user's own changes.
  const isOwn = config.out !== undefined && target === (config.target ?? 'html')
  const out = (isOwn && inside(folder, resolve(notes, config.out as string))) || '_site'
  const [from, to] = [wayTo(folder, resolve(notes)) || '.', out].map(shellWord)
  const setUp = write({
    name: basename(top),
    folder: wayTo(top, folder) || '.',
    install,
    site: target === 'html' ? out : `${out}/dist`,
    commands: (url) => [
      `${blocklink} build ${from} --out ${to} --target ${target} --no-watch${service === 'cloudflare' ? ' --no-json' : ''}${url ? ` --base "$${url}/"` : ''}`,
      ...(target === 'html' ? [] : [`npm install --prefix ${to}`, `npm run build --prefix ${to}`])
    ]
  })
  return {...setUp, top, problem}
}
