// What we use of Astro, which is no dependency of the workspace.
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
  /** Such as `/blog/[...slug]`. */
  pattern: string
  /** Its file, from the project's root. */
  entrypoint: string
  isPrerendered: boolean
  /** The names of its parameters, such as `...slug`. */
  params?: string[]
  /** The path of one of its pages, without `base`. */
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
