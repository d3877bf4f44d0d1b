// What we use of Astro, which is no dependency of the workspace.
import type {IncomingMessage, ServerResponse} from 'node:http'

export interface Config {
  root: URL
  srcDir: URL
  cacheDir: URL
  base: string
  trailingSlash: 'always' | 'never' | 'ignore'
  build: {format: 'directory' | 'file' | 'preserve'}
  integrations: ReadonlyArray<{name: string}>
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
}

export interface Logger {
  warn(message: string): void
  error(message: string): void
}

type Middleware = (
  request: IncomingMessage & {originalUrl?: string | undefined},
  response: ServerResponse,
  next: (error?: unknown) => void
) => void

export interface DevServer {
  config: {server: {fs: {allow: string[]}}}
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
    }): void
    'astro:config:done'(context: {config: Config}): void
    'astro:routes:resolved'(context: {routes: Route[]}): void
    'astro:server:setup'(context: {
      server: DevServer
      refreshContent?: ((options: object) => Promise<void>) | undefined
    }): void
    'astro:server:start'(): void
    'astro:build:done'(context: {dir: URL}): void
  }
}
