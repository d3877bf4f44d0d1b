import {basename, resolve} from 'node:path'
import {inside, pathFromFolder} from '@blocklink/vault/internal/node'
import {PublishError} from '../error.js'
import {settingsOf} from '../options.js'
import {projectAround} from './project.js'
import {type SetUp, services, shellWord} from './services.js'

export interface Deployment extends SetUp {
  /** The top folder of the repository, to which `path` is relative. */
  top: string
  /** The reason why the service's build would fail, if it would. */
  problem: string | undefined
}

/** Returns the configuration file with which a service builds a folder of notes and serves the site. */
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
  // A Starlight project that the settings name may contain the user's own changes.
  const isOwn = config.out !== undefined && target === (config.target ?? 'html')
  const out = (isOwn && inside(folder, resolve(notes, config.out as string))) || '_site'
  const [from, to] = [pathFromFolder(folder, resolve(notes)) || '.', out].map(shellWord)
  const setUp = write({
    name: basename(top),
    folder: pathFromFolder(top, folder) || '.',
    install,
    site: target === 'html' ? out : `${out}/dist`,
    commands: (url) => [
      `${blocklink} build ${from} --out ${to} --target ${target} --no-watch${service === 'cloudflare' ? ' --no-json' : ''}${url ? ` --base "$${url}/"` : ''}`,
      ...(target === 'html' ? [] : [`npm install --prefix ${to}`, `npm run build --prefix ${to}`])
    ]
  })
  return {...setUp, top, problem}
}
