import {existsSync, readFileSync} from 'node:fs'
import {dirname, join, relative, resolve, sep} from 'node:path'
import {inside} from '@blocklink/vault/internal/node'
import {PublishError} from '../../error.js'

/** The Hugo site that an output folder belongs to. */
export interface HugoProject {
  folder: string
  /** The content folder of the site or of a language, relative to `folder`. */
  content: string
  /** The folder inside `content` that the notes go into. It is empty, or ends in `/`. */
  section: string
  /** The corresponding folder inside `static` and `data`, which all languages share. */
  namespace: string
  /** The path of the site's `baseURL`, which ends in `/`. */
  base: string
}

const formats = ['toml', 'yaml', 'yml', 'json']

/** Finds the Hugo site of an output folder, which is either the site itself or inside its content folder. */
export function findProject(out: string): HugoProject {
  for (let folder = out; folder !== dirname(folder); folder = dirname(folder)) {
    const config = configOf(folder)
    if (config === undefined) continue
    const [top = '', languages = ''] = config.split(/(?=^\s*\[?"?languages\b)([\s\S]*)/im)
    const main = settingsOf(top, 'contentDir')[0] ?? 'content'
    const contents = [...settingsOf(languages, 'contentDir'), main].map((path) =>
      resolve(folder, path)
    )
    const home = folder === out ? (contents[0] as string) : out
    const content = contents.find((path) => pathWithin(path, home) !== undefined)
    if (content === undefined) continue
    const base = URL.parse(settingsOf(config, 'baseURL')[0] ?? '/', 'https://example.org')?.pathname
    return {
      folder,
      content: relative(folder, content).replaceAll(sep, '/'),
      section: pathWithin(content, home) ?? '',
      namespace: pathWithin(resolve(folder, main), home) ?? pathWithin(folder, home) ?? '',
      base: (base ?? '').replace(/\/?$/, '/')
    }
  }
  if (out.split(sep).slice(-2).includes('content')) {
    throw new PublishError(
      `"${out}" looks like Hugo content, but no hugo.toml or other Hugo config lies above it. Make the site first, with \`hugo new site\``
    )
  }
  return {folder: out, content: 'content', section: '', namespace: '', base: '/'}
}

/** Whether a site has its own render hook for quotes, with which it may render callouts. */
export function hasQuoteHook(folder: string): boolean {
  return ['layouts/_markup', 'layouts/_default/_markup'].some((hooks) =>
    ['', '-alert'].some((kind) => existsSync(join(folder, hooks, `render-blockquote${kind}.html`)))
  )
}

/** Returns the path from one folder to another. It is empty, or ends in `/`. */
function pathWithin(from: string, to: string): string | undefined {
  const way = inside(from, to)
  return way && `${way}/`
}

/** Returns the text of a site's config, followed by that of its languages if they have their own file. */
function configOf(folder: string): string | undefined {
  const read = (names: string[]): string | undefined => {
    const file = names
      .flatMap((name) => formats.map((format) => join(folder, `${name}.${format}`)))
      .find(existsSync)
    return file && readFileSync(file, 'utf8')
  }
  const config = read(['hugo', 'config', 'config/_default/hugo', 'config/_default/config'])
  if (config === undefined) return undefined
  return `${config}\nlanguages\n${read(['config/_default/languages']) ?? ''}`
}

/** Returns the values of a string setting, which TOML, YAML and JSON spell almost alike. */
function settingsOf(config: string, key: string): string[] {
  const setting = new RegExp(`(?:^|[{,])\\s*"?${key}"?\\s*[=:]\\s*["']?([^\\s"']+)`, 'gim')
  return [...config.matchAll(setting)].map(([, value = '']) => value)
}
