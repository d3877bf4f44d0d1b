// A loader for webpack, Rspack and Turbopack. It changes no code, and declares the files that a page depends on.
import {resolve} from 'node:path'
import {ensure} from '@blocklink/core/internal'
import {checkRoot, withPreset} from './adapter-options.js'
import {dependenciesOf} from './dependencies.js'
import {hashOf, SiteHost} from './host.js'
import type {HostOptions} from './types.js'

/** The part of a loader's context that is used here. */
interface LoaderContext {
  resourcePath: string
  getOptions(): HostOptions
  addDependency(file: string): void
  addMissingDependency(file: string): void
  addContextDependency(folder: string): void
  callback(error: null, source: string, map?: unknown): void
}

const hosts = new Map<string, SiteHost>()

/** Makes a bundler compile a page again when a note that it links to or embeds has changed. It needs the option `root`. */
export default function blocklinkLoader(this: LoaderContext, source: string, map?: unknown): void {
  const options = this.getOptions()
  checkRoot(options, '@blocklink/host/loader')
  const key = resolve(options.root) + hashOf(options)
  const host = ensure(hosts, key, () => new SiteHost(withPreset(options)))
  const {files, rivals, needsFolder} = dependenciesOf(host, this.resourcePath)
  for (const file of files) this.addDependency(file)
  for (const file of rivals) this.addMissingDependency(file)
  if (needsFolder) this.addContextDependency(host.vault.root)
  this.callback(null, source, map)
}
