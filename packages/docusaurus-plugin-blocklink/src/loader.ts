// A loader that wraps the MDX loader. It changes no code, and declares a page's dependencies to the bundler's cache.
import type {DocusaurusSite} from './site.js'

interface LoaderContext {
  resourcePath: string
  mode: string
  getOptions(): {site(): DocusaurusSite}
  addDependency(file: string): void
  cacheable(flag: boolean): void
}

/** Runs before the page is compiled, so a page that fails is tried again too. */
export function pitch(this: LoaderContext): void {
  this.addDependency(this.getOptions().site().stamps.fileFor(this.resourcePath))
}

export default function loader(this: LoaderContext, code: string): string {
  const {uncacheable} = this.getOptions().site()
  if (this.mode === 'production' && uncacheable.has(this.resourcePath)) this.cacheable(false)
  return code
}
