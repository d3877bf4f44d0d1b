// What the plugin uses of Eleventy, which has no complete types of its own.

/** A page's data cascade. */
export interface PageData extends Record<string, unknown> {
  page: {inputPath: string}
}

/** A page that a build has written. */
export interface Written {
  inputPath: string
  outputPath: string
}

/** Eleventy's record of which file uses which. Not public interface. */
export interface DependencyGraph {
  isFileRelevantTo(template: string, changed: string, includeLayouts?: boolean): boolean
  getDependencies(template: string): string[] | false
}

/** An element or text, as PostHTML has it. */
export interface HtmlNode {
  tag?: string
  attrs?: Record<string, string | undefined>
}

export interface HtmlTree {
  walk(visit: (node: HtmlNode) => HtmlNode): unknown
}

interface Events {
  'eleventy.config': {uses?: DependencyGraph}
  'eleventy.before': {runMode: string}
  'eleventy.contentMap': {inputPathToUrl: Record<string, Array<string | false>>}
  'eleventy.after': {outputMode: string; results: Written[]}
}

export interface TransformContext {
  page: {inputPath: string; outputPath: string | false}
  /** Set where a page's content goes into a feed. */
  baseHref?: string | undefined
}

export interface EleventyConfig {
  directories: {input: string; output: string; includes: string; data: string; layouts?: string}
  pathPrefix: string
  ignores: Set<string>
  useGitIgnore: boolean
  watchIgnores: Set<string>
  watchTargetsConfigReset: Set<string>
  passthroughCopies: Record<string, unknown>
  preprocessors: Record<string, unknown>
  libraryOverrides: {md?: unknown}
  errorReporting?: {allowMissingExtensions?: boolean}
  plugins: Array<{plugin: unknown; options?: {slugify?: (text: string) => string}}>
  logger: {
    logWithOptions(line: {message: string; type: 'warn'; color: string; force: boolean}): void
  }
  htmlTransformer: {
    getPlugins(extension: string): Array<{name?: string}>
    addPosthtmlPlugin(
      extension: string,
      plugin: () => (tree: HtmlTree) => void,
      options: {priority: number}
    ): void
  }
  versionCheck(range: string): void
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void
  amendLibrary(name: 'md', amend: (library: unknown) => void): void
  addPreprocessor(
    name: string,
    extensions: string,
    run: (data: PageData) => false | undefined
  ): void
  addTransform(name: string, run: (this: TransformContext, content: string) => string): void
  addWatchTarget(glob: string): void
  setUseTemplateCache(use: boolean): void
  getFilter(name: string): ((this: unknown, value: string) => string) | undefined
}
