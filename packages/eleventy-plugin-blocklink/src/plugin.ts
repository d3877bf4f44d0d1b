import {resolve} from 'node:path'
import type {Env, MarkdownIt} from 'markdown-it'
import {dialectOf, install} from 'markdown-it-blocklink/internal'
import {addBacklinks} from './backlinks.js'
import type {EleventyConfig, PageData} from './eleventy.js'
import {addHeadingIds, dropRepeatedIds, slugifyOf} from './id-attribute.js'
import {trackChanges} from './incremental.js'
import {reporter} from './log.js'
import {screenNotes} from './notes.js'
import type {Options} from './options.js'
import {keepOutput} from './output.js'
import {Site} from './site.js'
import {addStylesheet} from './stylesheet.js'
import {Uses} from './uses.js'
import {watchVault} from './watch.js'

/** Eleventy amends an instance from `setLibrary` only once, even if the config is loaded again. */
const amended = new WeakSet<object>()

/** Add block anchors, wikilinks, embeds and backlinks: `eleventyConfig.addPlugin(blocklink)`. */
export function eleventyBlocklink(eleventyConfig: object, options?: Options | null): void {
  const config = eleventyConfig as EleventyConfig
  const {stylesheet = true, headingIds = true, ...rest} = options ?? {}
  config.versionCheck('>=3.1')
  if ('resolver' in rest && rest.resolver) {
    throw new TypeError(
      "The notes are Eleventy's pages, so there is no `resolver`. For other notes use markdown-it-blocklink"
    )
  }

  let library: MarkdownIt | undefined
  let slugify: ReturnType<typeof slugifyOf>
  const report = reporter(config, rest)
  const dialect = dialectOf(() => library, rest.dialect)
  const site = new Site(config, {...rest, headingIds, dialect, onDiagnostic: report})
  const uses = new Uses()

  function amend(md: unknown): void {
    library = asMarkdownIt(md)
    amended.add(library)
    install(library, site.options, {
      pathOf,
      onResult: (result, env) => uses.record(pathOf(env), result)
    })
    if (slugify) addHeadingIds(library, slugify)
  }

  config.amendLibrary('md', amend)
  // By now every plugin has been added. It comes again before each build of a watch.
  config.on('eleventy.config', () => {
    if (slugify || !headingIds || rest.slug) return
    slugify = slugifyOf(config)
    if (!slugify) return
    config.htmlTransformer.addPosthtmlPlugin(
      'html',
      () => (tree) => dropRepeatedIds(tree, rest.idPrefix ?? '^'),
      {priority: 1}
    )
  })
  config.on('eleventy.before', () => {
    const {md} = config.libraryOverrides
    if (md !== library && amended.has(md as object)) amend(md)
    site.refresh()
    uses.startBuild()
  })
  config.on('eleventy.contentMap', ({inputPathToUrl}) => site.setRoutes(inputPathToUrl))

  screenNotes(config, site, report)
  addBacklinks(config, site)
  keepOutput(config, site, uses)
  trackChanges(config, site, uses)
  watchVault(config, site)
  if (stylesheet) addStylesheet(config)
}

Object.assign(eleventyBlocklink, {
  eleventyPackage: 'eleventy-plugin-blocklink',
  eleventyPluginOptions: {unique: true}
})

/** The `env` is the page's data, in which `path` may mean anything. */
function pathOf(env: Env): string | undefined {
  const inputPath = (env as Partial<PageData>).page?.inputPath
  return typeof inputPath === 'string' ? resolve(inputPath) : undefined
}

function asMarkdownIt(library: unknown): MarkdownIt {
  if ((library as Partial<MarkdownIt>).core?.ruler) return library as MarkdownIt
  throw new TypeError(
    "eleventy-plugin-blocklink needs markdown-it, but `setLibrary('md', …)` was given something else"
  )
}
