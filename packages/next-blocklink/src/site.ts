import {readFileSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {type Diagnostic, formatDiagnostic} from '@blocklink/core'
import {isNotePath} from '@blocklink/core/internal'
import {SiteHost, Stamps, withPreset} from '@blocklink/host/internal'
import {isFile, pathFromFolder} from '@blocklink/vault/internal/node'
import type {Options} from './options.js'
import {ownFolderIn} from './page-list.js'

/** The parts of a Next project that affect its notes. */
export interface Project {
  folder: string
  isDev: boolean
  basePath: string
  trailingSlash: boolean
  distDir: string
}

/** The contents of a page's stamp file. The bundler compiles the page again when they change. */
export interface Stamp {
  key: string
  isPrivate: boolean
  /** True if a link names one of the page's headings. */
  needsIds: boolean
}

/** The notes of a Next project, in any of its processes. */
export class NextSite {
  readonly project: Project
  readonly options: Options
  readonly host: SiteHost
  readonly ownFolder: string
  readonly stamps: Stamps

  constructor(project: Project, given: Options) {
    const {folder, basePath, trailingSlash, distDir} = project
    const options = withPreset(given)
    const root = resolve(folder, options.root)
    // The copies of attachments must not become files of the vault.
    const outputs = ['public', 'out', distDir].map((name) =>
      pathFromFolder(root, resolve(folder, name))
    )
    this.project = project
    this.options = options
    this.ownFolder = ownFolderIn(folder)
    this.stamps = new Stamps(join(this.ownFolder, project.isDev ? 'dev' : 'build'))
    this.host = new SiteHost(
      {
        ...options,
        root,
        log: (line) => console.warn(`[blocklink] ${line}`),
        url(path, {url, frontMatter}) {
          const route = isNotePath(path) && !trailingSlash ? url.replace(/(?<=.)\/$/, '') : url
          const own = options.url?.(path, {url: route, frontMatter}) ?? route
          if (!/^\/(?!\/)/.test(own)) return own
          return own === '/' && !trailingSlash ? basePath || own : basePath + own
        }
      },
      {isListed: (path) => !outputs.includes(path)}
    )
  }

  /** Returns true if front matter or an option makes a page private. */
  isPrivate(path: string): boolean {
    const {host} = this
    return host.store.has(path) ? !host.isPublished(path) : host.note(path)?.hidden === true
  }

  stampOf(file: string): Stamp | undefined {
    const stamp = this.stamps.fileFor(file)
    // The file is empty for a moment while it is written.
    return isFile(stamp) ? JSON.parse(readFileSync(stamp, 'utf8') || '{}') : undefined
  }

  /** Formats a diagnostic as a line of the log. */
  lineOf(diagnostic: Diagnostic): string {
    const path = pathFromFolder(this.project.folder, this.host.fileOf(diagnostic.path))
    return `[blocklink] ${formatDiagnostic({...diagnostic, path})}`
  }
}
