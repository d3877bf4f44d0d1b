// The types of what this package uses of Astro, which is not a dependency of the workspace.
import type {IncomingMessage, ServerResponse} from 'node:http'

export interface Config {
  root: URL
  srcDir: URL
  publicDir?: URL
  outDir?: URL
  site?: string | undefined
  base: string
  trailingSlash: 'always' | 'never' | 'ignore'
  build: {format: 'directory' | 'file' | 'preserve'}
  integrations: ReadonlyArray<{name: string}>
  i18n?:
    | {
        defaultLocale: string
        locales: Array<string | {path: string; codes: string[]}>
        routing?: {prefixDefaultLocale?: boolean} | string
      }
    | undefined
  markdown: {processor?: {name: string; options?: object}}
}

export interface Route {
  type: string
  origin: string
  /** The route's pattern, such as `/blog/[...slug]`. */
  pattern: string
  /** The route's file, relative to the project. */
  entrypoint: string
  isPrerendered: boolean
  /** The names of the route's parameters, such as `...slug`. */
  params?: string[]
  /** Returns the path of one of the route's pages, without `base`. */
  generate?(params: Params): string
}

export type Params = Record<string, string | undefined>

export interface Logger {
  warn(message: string): void
  error(message: string): void
}

type Middleware = (
  request: IncomingMessage & {originalUrl?: string | undefined},
  response: ServerResponse,
  next: (error?: unknown) => void
) => void

/** Runs a site's modules. */
export interface Runner {
  import<T>(id: string): Promise<T>
}

/** Vite's server: that of `astro dev`, or the one with which a build loads its content. */
export interface DevServer {
  ws?: {send(payload: {type: 'full-reload'}): void}
  config: {server: {fs: {allow: string[]}}}
  environments: Record<string, {runner?: Runner} | undefined>
  close(): Promise<void>
  watcher: {
    add(path: string): unknown
    on(event: 'all', listener: (event: string, file: string) => void): unknown
    emit(event: 'change', file: string): unknown
  }
  middlewares: {use(middleware: Middleware): unknown}
}

export interface Integration {
  name: string
  hooks: {
    'astro:config:setup'(context: {
      config: Config
      command: string
      logger: Logger
      injectScript(stage: 'page-ssr', content: string): void
      updateConfig?(config: object): unknown
    }): Promise<void>
    'astro:config:done'(context: {config: Config}): void
    'astro:routes:resolved'(context: {routes: Route[]}): void
    'astro:server:setup'(context: {
      server: DevServer
      refreshContent?: ((options: object) => Promise<void>) | undefined
    }): void
    'astro:server:start'(): Promise<void>
    'astro:build:start'(): Promise<void>
    'astro:build:done'(context: {dir: URL}): void
  }
}
