// Runs before the MDX loader. It changes no code, and declares the files that a page depends on.
import {dependenciesOf} from '@blocklink/host/internal'
import {type LoaderSettings, loadSite} from './registry.js'

interface LoaderContext {
  resourcePath: string
  getOptions(): LoaderSettings
  addDependency(file: string): void
  addContextDependency(folder: string): void
}

export default async function loader(this: LoaderContext, source: string): Promise<string> {
  const site = await loadSite(this.getOptions())
  const {host, stamps} = site
  const file = this.resourcePath
  const {files, needsFolder} = dependenciesOf(host, file)
  for (const other of files) this.addDependency(other)
  this.addDependency(stamps.fileFor(file))
  // A page that is neither in the vault nor a route has no stamp.
  if (needsFolder && !site.stampOf(file)) this.addContextDependency(host.vault.root)
  return source
}
