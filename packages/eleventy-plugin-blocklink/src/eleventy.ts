// What the plugin uses of Eleventy's public interface, which has no complete types of its own.

/** A page's data cascade. */
export interface PageData extends Record<string, unknown> {
  page: {inputPath: string; url?: string | false; excerpt?: string; rawInput?: string}
}

/** A page that a build has written. */
export interface Written {
  inputPath: string
  outputPath: string
  url?: string | false
  content?: unknown
}

/** An element or text, as PostHTML has it. */
export interface HtmlNode {
  tag?: string
  attrs?: Record<string, string | undefined>
  content?: Array<HtmlNode | string>
}

export interface HtmlTree {
  walk(visit: (node: HtmlNode) => HtmlNode): unknown
}

interface Events {
  'eleventy.config': object
  'eleventy.before': {runMode: string}
  'eleventy.contentMap': {inputPathToUrl: Record<string, Array<string | false>>}
  'eleventy.after': {outputMode: string; results: Written[]}
}

export interface TransformContext {
  page: {inputPath: string; outputPath: string | false}
  /** This is set when a page's content goes into a feed. */
  baseHref?: string | undefined
}

export interface EleventyConfig {
  directories: {input: string; output: string; includes: string; data: string; layouts?: string}
  pathPrefix: string
  ignores: Set<string>
  watchIgnores: Set<string>
  versionCheck(range: string): void
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void
  amendLibrary(name: 'md', amend: (library: unknown) => void): void
  addPreprocessor(
    name: string,
    extensions: string,
    run: (data: PageData, content: string) => Promise<false | undefined> | string | undefined
  ): void
  addTransform(name: string, run: (this: TransformContext, content: string) => string): void
  addWatchTarget(glob: string): void
  setUseTemplateCache(use: boolean): void
  getFilter(name: string): ((this: unknown, value: string) => string) | undefined
}
