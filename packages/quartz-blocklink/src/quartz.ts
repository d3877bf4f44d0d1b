// The types of what this package uses of Quartz, which is not published as a package.
import type {PluggableList} from 'unified'

/** Quartz's `BuildCtx`. */
export interface Context {
  argv: {directory: string}
  /** The files that no ignore rule hides, relative to the content folder. */
  allFiles?: readonly string[]
  cfg?: {
    configuration?: {enableSPA?: boolean; ignorePatterns?: readonly string[]}
    plugins?: {filters?: readonly Filter[]}
  }
}

export interface Filter {
  shouldPublish(context: unknown, content: unknown): boolean
}

export interface Resources {
  css: Array<{content: string; inline: true}>
  js: Array<{script: string; contentType: 'inline'; loadTime: 'afterDOMReady'}>
}

export interface Transformer {
  name: string
  markdownPlugins(context: Context): PluggableList
  htmlPlugins(): PluggableList
  externalResources(context: Context): Resources
}
