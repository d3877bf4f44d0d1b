// Everything that the plugin uses of Eleventy's private interface.
import type {EleventyConfig, HtmlTree} from './eleventy.js'

/** Eleventy's record of which file uses which. */
interface DependencyGraph {
  isFileRelevantTo(template: string, changed: string, includeLayouts?: boolean): boolean
  getDependencies(template: string): string[] | false
}

interface Parts {
  useGitIgnore: boolean
  watchTargetsConfigReset: Set<string>
  passthroughCopies: Record<string, {outputPath: string | true}>
  passthroughCopiesHtmlRelative: Set<{match: string | string[]}>
  preprocessors: Record<string, {callback?: unknown}>
  libraryOverrides: {md?: unknown}
  errorReporting: {allowMissingExtensions?: boolean}
  plugins: Array<{plugin: unknown; options?: {slugify?: (text: string) => string}}>
  javascript: {functions: Record<string, unknown>}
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
}

/** The feature that is lost if each part is missing. */
const losses: Partial<Record<keyof Parts, string>> = {
  useGitIgnore: 'files in .gitignore count as private',
  watchTargetsConfigReset: 'notes above the project go stale in a watch',
  passthroughCopies: 'passthrough files are not found',
  passthroughCopiesHtmlRelative: 'relative passthrough files may be copied twice',
  preprocessors: 'drafts get no page in a preview',
  libraryOverrides: 'a library from `setLibrary` keeps its first options in a watch',
  plugins: "links to headings miss IdAttributePlugin's ids",
  htmlTransformer: "links to headings miss IdAttributePlugin's ids",
  javascript: 'the image transform is not noticed'
}

export class PrivateApi {
  readonly #config: EleventyConfig & Partial<Parts>

  constructor(config: EleventyConfig) {
    this.#config = config
    for (const [name, loss] of Object.entries(losses))
      if (!(name in config)) this.#lacks(name, loss)
  }

  warn(message: string): void {
    const line = {message: `[blocklink] ${message}`, type: 'warn', color: 'yellow'} as const
    // `--quiet` is meant to hide only the list of written files.
    if (this.#config.logger?.logWithOptions)
      this.#config.logger.logWithOptions({...line, force: true})
    else console.warn(line.message)
  }

  get usesGitIgnore(): boolean {
    return this.#config.useGitIgnore !== false
  }

  get allowsMissingExtensions(): boolean {
    return this.#config.errorReporting?.allowMissingExtensions === true
  }

  /** The name and code of each of the site's preprocessors. */
  get preprocessors(): string[] {
    return Object.entries(this.#config.preprocessors ?? {})
      .filter(([name]) => !name.startsWith('blocklink-'))
      .map(([name, {callback}]) => `${name} ${callback}`)
  }

  /** The library from `setLibrary`. */
  get ownLibrary(): unknown {
    return this.#config.libraryOverrides?.md
  }

  /** Each passthrough copy's file, folder or glob, with its place in the output if it has one. */
  get passthroughCopies(): Array<[source: string, target: string | true]> {
    return Object.entries(this.#config.passthroughCopies ?? {}).map(([source, {outputPath}]) => [
      source,
      outputPath
    ])
  }

  /** The globs of the files that are copied along with the pages that use them. */
  get relativeCopies(): string[] {
    return [...(this.#config.passthroughCopiesHtmlRelative ?? [])].flatMap(({match}) => match)
  }

  /** Whether eleventy-img replaces each `<img>`. Other plugins add it in ways that `hasPlugin` misses. */
  get transformsImages(): boolean {
    return (
      '__private_eleventyImageTransformConfigurationOptions' in
      (this.#config.javascript?.functions ?? {})
    )
  }

  /** The slug function of the site's IdAttributePlugin, if it has that. */
  get idSlugify(): ((text: string) => string) | undefined {
    const {htmlTransformer, plugins = []} = this.#config
    if (
      !htmlTransformer?.getPlugins('html').some(({name}) => name === '11ty/eleventy/id-attribute')
    )
      return undefined
    const entry = plugins.find(
      ({plugin}) => typeof plugin === 'function' && plugin.name === 'IdAttributePlugin'
    )
    return entry?.options?.slugify ?? this.#config.getFilter('slugify')
  }

  /** Registers functions that change each page's tree right before IdAttributePlugin does, and right after it. */
  aroundIdAttribute(before: (tree: HtmlTree) => void, after: (tree: HtmlTree) => void): void {
    this.#config.htmlTransformer?.addPosthtmlPlugin('html', () => before, {priority: 1})
    this.#config.htmlTransformer?.addPosthtmlPlugin('html', () => after, {priority: -0.5})
  }

  resetOnEveryChange(): void {
    this.#config.watchTargetsConfigReset?.add('**')
  }

  /** Makes `--incremental` also build each template that is stale, or that lists a stale page. */
  addStaleness(isStale: (file: string, trigger: string) => boolean): void {
    // `addDependency` would also reorder the templates, which fails because links form cycles.
    const patched = new WeakSet<object>()
    this.#config.on('eleventy.config', (event) => {
      const graph = (event as {uses?: Partial<DependencyGraph>}).uses ?? this
      if (patched.has(graph)) return
      patched.add(graph)
      if (!('isFileRelevantTo' in graph && graph.isFileRelevantTo && graph.getDependencies))
        return this.#lacks('uses', 'embeds go stale under --incremental')
      const isRelevant = graph.isFileRelevantTo.bind(graph)
      graph.isFileRelevantTo = (template, trigger, includeLayouts) =>
        isRelevant(template, trigger, includeLayouts) ||
        [template, ...(graph.getDependencies?.(template) || [])].some((file) =>
          isStale(file, trigger)
        )
    })
  }

  #lacks(name: string, loss: string): void {
    this.warn(
      `This version of Eleventy has no \`${name}\`, so ${loss}. Upgrade eleventy-plugin-blocklink`
    )
  }
}
