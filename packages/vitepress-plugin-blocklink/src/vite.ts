import {createRequire} from 'node:module'
import {join, resolve} from 'node:path'
import {stylesheetsFor} from '@blocklink/host/internal'
import type {Options} from './options.js'
import type {Pages} from './pages.js'
import type {VitePressSite} from './site.js'
import {advice, type DevServer, dropPages, isAppEntry, type ViteConfig} from './vitepress.js'

const {resolve: resolveOwn} = createRequire(import.meta.url)

/** This is long enough for VitePress to list a new page, and for a burst of saves to end. */
const quietTime = 200

interface PluginContext {
  resolve(id: string, importer: string, options: object): unknown
}

/** Keeps private notes out of a build, adds the styles and the script, and keeps the dev server fresh. */
export function vitePlugin(
  current: () => {site: VitePressSite; pages: Pages},
  options: Options
): object {
  const styles = options.stylesheet === false ? [] : [...stylesheetsFor(options), '../style.css']
  // These are imported by file, since under pnpm the site cannot import this package's dependencies by name.
  const imports = [...styles, './client/index.js']
    .map((name) => `import ${JSON.stringify(resolveOwn(name).replaceAll('\\', '/'))};`)
    .join('')
  let hasApp = false

  return {
    name: 'vitepress-plugin-blocklink',

    config(vite: ViteConfig, {command}: {command: string}): void {
      const {site, pages} = current()
      if (command === 'build') {
        pages.hidden ??= leaveOut(site, pages)
        dropPages(site.config, vite, pages.hidden)
      } else {
        pages.isLive = true
        // VitePress's cache is keyed by a page's own text, so it would keep stale embeds.
        Object.assign(site.config.markdown ?? {}, {cache: false})
      }
    },

    /** Resolves Vue for pages outside the project, which cannot find it by themselves. */
    resolveId(this: PluginContext, id: string, _: string, options: object): unknown {
      if (!/^vue(?:$|\/)/.test(id)) return undefined
      const require = createRequire(join(current().site.config.root, 'package.json'))
      return this.resolve(id, require.resolve('vitepress/package.json'), {
        ...options,
        skipSelf: true
      })
    },

    transform(code: string, id: string): {code: string; map: null} | undefined {
      const {hidden} = current().pages
      if (hidden?.size && id.endsWith('.md')) checkIsNoEntry(this, id, hidden)
      if (!isAppEntry(id)) return undefined
      hasApp = true
      return {code: `${code}\n${imports}`, map: null}
    },

    closeBundle(): void {
      const {site, pages} = current()
      if (hasApp || pages.isLive) return
      hasApp = true
      site.config.logger.warn(`vitepress-plugin-blocklink could not add its styles. ${advice}`)
    },

    configureServer({watcher}: DevServer): void {
      const {site, pages} = current()
      let timer: NodeJS.Timeout | undefined
      watcher.on('all', (_, file) => {
        site.host.reset(site.host.pathOf(resolve(file)))
        clearTimeout(timer)
        timer = setTimeout(() => {
          for (const stale of pages.takeStale()) watcher.emit('change', stale)
        }, quietTime).unref()
      })
    }
  }
}

/** Returns the private notes, and logs that they are left out. */
function leaveOut(site: VitePressSite, pages: Pages): Map<string, string> {
  const hidden = site.privatePages()
  for (const path of hidden.keys()) pages.report(site.host.whyWithheld(path))
  const count = hidden.size === 1 ? '1 private note gets' : `${hidden.size} private notes get`
  if (hidden.size > 0) site.config.logger.info(`[blocklink] ${count} no page`)
  return hidden
}

/** Throws if a private note is an entry of the build, as it could be if VitePress changed how it names entries. */
function checkIsNoEntry(context: unknown, id: string, hidden: Map<string, string>): void {
  const {getModuleInfo} = context as {getModuleInfo(id: string): {isEntry?: boolean} | null}
  if ([...hidden.values()].includes(resolve(id)) && getModuleInfo.call(context, id)?.isEntry)
    throw new Error(
      `vitepress-plugin-blocklink cannot keep the private "${id}" out of the build. ${advice}`
    )
}
