import {basename, dirname, join, resolve} from 'node:path'
import type {Dialect, FrontMatter, Resolver, Target} from '@blocklink/core'
import {encodePath, ensure, isNotePath, isPathName} from '@blocklink/core/internal'
import type {HostOptions} from '@blocklink/host'
import {SiteHost} from '@blocklink/host/internal'
import {type StoreHooks, storeOf} from '@blocklink/vault/internal'
import {inside, pathFromFolder} from '@blocklink/vault/internal/node'
import type {DiskVault} from '@blocklink/vault/node'
import {type Folder, folderOf} from './folders.js'
import type {Context} from './host.js'
import type {Options} from './options.js'
import {prepareNote} from './prepare.js'
import {siteRules} from './site-rules.js'

/** A site's vaults, one for each folder, with the URLs that Docusaurus gave their notes. */
export class Library {
  /** The front matter that Docusaurus has parsed, by file. A site may have its own parser for it. */
  readonly frontMatter: Map<string, FrontMatter> = new Map()
  readonly #context: Context
  readonly #options: Options & {dialect: Dialect}
  readonly #folders: Folder[]
  readonly #hosts = new Map<Folder, SiteHost>()
  #routes = new Map<string, string>()
  /** The folders that links may lead into, in the order in which they are tried. */
  #published: Folder[] = []

  constructor(context: Context, options: Options & {dialect: Dialect}, folders: Folder[]) {
    this.#context = context
    this.#options = options
    this.#folders = folders
  }

  /** Sets the routes and refreshes the vaults at the same time, so that the two always agree. */
  update(routes: Map<string, string>): void {
    const parents = new Set([...routes.keys()].map((file) => dirname(file)))
    const holders = [...parents].map((parent) => folderOf(this.#folders, parent))
    const always = (owner: string): Folder[] => this.#folders.filter((one) => one.owner === owner)
    this.#routes = routes
    this.#published = [...new Set([...always('root'), ...holders, ...always('static')])].filter(
      (folder) => folder !== undefined
    )
    for (const {vault} of this.#hosts.values()) vault.refresh()
  }

  get published(): readonly Folder[] {
    return this.#published
  }

  /** Returns a folder's notes. Its links reach into the other folders, by paths such as `../blog/a.md`. */
  host(folder: Folder): SiteHost {
    return ensure(this.#hosts, folder, () => this.#open(folder))
  }

  routeOf(file: string): string | undefined {
    return this.#routes.get(file)
  }

  #open(folder: Folder): SiteHost {
    const {root} = folder
    const {siteDir, outDir} = this.#context
    const {url, isPrivate, dialect} = this.#options
    const resolver: Resolver = {
      resolve: (name, {from = ''}) => {
        const found = this.#find(name, resolve(root, from))
        return found && this.#target(this.#translated(found.file), folder, found.rival)
      },
      read: ({path}) => {
        const file = resolve(root, path)
        const text = this.#vaultOf(file)?.read({path: file})
        return text === undefined ? undefined : prepareNote(text, file, this.#context, dialect)
      }
    }
    const options: HostOptions = {
      ...this.#options,
      root,
      live: false,
      override: () => resolver,
      isPrivate: (path, note) =>
        !this.#routes.has(this.#translated(join(root, path))) || Boolean(isPrivate?.(path, note)),
      url: (path, {frontMatter}) => {
        const file = join(root, path)
        // Docusaurus bundles the file that an `@site/` URL names.
        const route = this.#routes.get(file) ?? `@site/${encodePath(pathFromFolder(siteDir, file))}`
        return url?.(path, {url: route, frontMatter}) ?? route
      }
    }
    const hooks: StoreHooks = {
      frontMatterOf: ({path}) => this.frontMatter.get(join(root, path)),
      ignore: inside(root, outDir)
    }
    return new SiteHost(options, hooks, siteRules(root, this.#context))
  }

  #vaultOf(file: string): DiskVault | undefined {
    const folder = folderOf(this.#folders, file)
    return folder && this.host(folder).vault
  }

  #target(file: string, {root}: Folder, rival: string | undefined): Target | undefined {
    const vault = this.#vaultOf(file)
    const store = storeOf(vault)
    const path = store?.locate(file)
    if (!vault || !store || !path) return undefined
    const target = store.linkTarget(path, rival)
    return Object.assign(target, {path: pathFromFolder(root, join(vault.root, target.path))})
  }

  /** Returns the file that is used for a note in this locale. */
  #translated(file: string): string {
    for (const {root, original} of this.#folders) {
      const path = original && inside(original.root, file)
      if (path && this.#routes.has(join(root, path))) return join(root, path)
    }
    return file
  }

  #find(name: string, from: string): {file: string; rival: string | undefined} | undefined {
    for (const [vault, wanted, origin] of this.#attempts(name, from)) {
      const store = storeOf(vault)
      const match = store?.find(wanted, store.locate(origin) ?? '')
      if (match) return {file: join(vault.root, match.path), rival: match.rival}
    }
    return undefined
  }

  /** Yields the vaults to search, each with the name to look for and the file to start from. */
  *#attempts(name: string, from: string): Iterable<[DiskVault, string, string]> {
    const home = folderOf(this.#folders, from)
    // The links in a translation resolve as those in its original do.
    const origins = [from]
    if (home?.original) origins.push(join(home.original.root, pathFromFolder(home.root, from)))
    for (const origin of origins) {
      const vault = this.#vaultOf(origin)
      if (vault) yield [vault, name, origin]
    }

    if (isPathName(name)) {
      for (const origin of name.startsWith('.') ? origins : []) {
        const file = resolve(dirname(origin), name)
        const vault = this.#vaultOf(file)
        if (vault) yield [vault, `/${pathFromFolder(vault.root, file)}`, '']
      }
      return
    }

    // A link never leads from one version of the docs to another.
    const others = this.#published.filter(({owner}) => owner !== home?.owner)
    for (const folder of home ? [home, ...others] : others) {
      if (folder.owner === 'static' && isNotePath(name)) continue
      const {root} = folder.original ?? folder
      const vault = this.#vaultOf(root)
      if (!vault) continue
      yield [vault, name, '']
      const prefix = `${basename(root).replace(/^version-.*/, 'docs')}/`
      if (name.startsWith(prefix)) yield [vault, `/${name.slice(prefix.length)}`, '']
    }
  }
}
