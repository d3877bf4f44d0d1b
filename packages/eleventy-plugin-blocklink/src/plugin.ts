import {resolve} from 'node:path'
import {stylesheetsFor, withPreset} from '@blocklink/host/internal'
import type {Env, MarkdownIt} from '@blocklink/markdown-it-syntax/internal'
import {dialectOf, install} from 'markdown-it-blocklink/internal'
import {addBacklinks} from './backlinks.js'
import type {EleventyConfig, PageData} from './eleventy.js'
import {addExpectedIds, dropRepeatedIds, expectHeadingIds} from './id-attribute.js'
import {spareOuterImages} from './images.js'
import {trackChanges} from './incremental.js'
import {screenNotes} from './notes.js'
import type {Options} from './options.js'
import {checkLinks, keepOutput} from './output.js'
import {prepareNotes} from './preset.js'
import {PrivateApi} from './private-api.js'
import {EleventySite} from './site.js'
import {siteRules} from './site-rules.js'
import {addStylesheet} from './stylesheet.js'
import {Uses} from './uses.js'
import {watchVault} from './watch.js'

/** Eleventy amends an instance from `setLibrary` only once, even if the config is loaded again. */
const amended = new WeakSet<object>()

/** Adds block anchors, wikilinks, embeds and backlinks. Pass it to `eleventyConfig.addPlugin`. */
export function eleventyBlocklink(eleventyConfig: object, options?: Options | null): void {
  const config = eleventyConfig as EleventyConfig
  const {stylesheet = true, headingIds = true, ...rest} = withPreset(options ?? {})
  config.versionCheck('>=3.1')
  if ('resolver' in rest && rest.resolver) {
    throw new TypeError(
      "The notes are Eleventy's pages, so there is no `resolver`. For other notes use markdown-it-blocklink"
    )
  }

  let library: MarkdownIt | undefined
  let slugify: PrivateApi['idSlugify']
  const api = new PrivateApi(config)
  const dialect = dialectOf(() => library, rest.dialect)
  const uses = new Uses()
  const site = new EleventySite(config, api, {...rest, headingIds, dialect}, (own) =>
    siteRules(own, (page, file) => uses.add(page, [file]))
  )
  const {host} = site

  function amend(md: unknown): void {
    library = asMarkdownIt(md)
    amended.add(library)
    install(
      library,
      {...host.pluginOptions, strict: rest.strict},
      {
        pathOf,
        onResult(result, env) {
          uses.record(pathOf(env), result)
          host.report(result.diagnostics)
        }
      }
    )
    if (slugify) expectHeadingIds(library, slugify, (env) => site.hasLinkedHeading(pathOf(env)))
    spareOuterImages(library, site)
  }

  config.amendLibrary('md', amend)
  // Every plugin has been added before this event. In watch mode, it is emitted again before each build.
  config.on('eleventy.config', () => {
    if (slugify || !headingIds || rest.slug) return
    slugify = api.idSlugify
    if (slugify)
      api.aroundIdAttribute((tree) => dropRepeatedIds(tree, rest.idPrefix ?? '^'), addExpectedIds)
  })
  config.on('eleventy.before', () => {
    const md = api.ownLibrary
    if (md !== library && amended.has(md as object)) amend(md)
    site.refresh()
    uses.startBuild()
  })
  config.on('eleventy.contentMap', ({inputPathToUrl}) => site.setRoutes(inputPathToUrl))

  screenNotes(config, site)
  if (rest.preset) prepareNotes(config, site)
  addBacklinks(config, site)
  keepOutput(config, site, uses)
  checkLinks(config, site, uses)
  trackChanges(config, site, uses)
  watchVault(config, site)
  if (stylesheet) addStylesheet(config, stylesheetsFor(rest))
}

Object.assign(eleventyBlocklink, {
  eleventyPackage: 'eleventy-plugin-blocklink',
  eleventyPluginOptions: {unique: true}
})

/** Returns a page's file. `env` is the page's data, so `env.path` may be any value of the site's. */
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
