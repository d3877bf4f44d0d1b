import type {Dialect, Options} from '@blocklink/core'
import {Slot, strictError} from '@blocklink/core/internal'
import {Indexer, Linker, openPage} from '@blocklink/linker/internal'
import {blockLink} from '@blocklink/markdown-it-syntax'
import {
  addAnchorLineRule,
  type MarkdownIt,
  readTexts,
  type StateCore,
  stripMarkers
} from '@blocklink/markdown-it-syntax/internal'
import {platform} from '#platform'
import {renderContent, withContentOpen} from './content.js'
import {contextOf} from './env.js'
import {defaultHost, type Host} from './host.js'
import {addDefinitionRule, htmlIdsIn, InstanceParser} from './parser.js'
import {preloadedFor} from './preload.js'
import {type BlockPass, headingsIn, renderTokens} from './render.js'

/** What the rules of one instance work with. */
interface Setup {
  linker: Linker
  parser: InstanceParser
  indexer: Indexer
  host: Host
}

const setups = new WeakMap<MarkdownIt, Setup>()

/** Adds block anchors, wikilinks and embeds to markdown-it. Pass each page's path as `env.path`. */
export function markdownItBlocklink(md: MarkdownIt, options?: Options | null): void {
  install(md, options ?? {}, defaultHost)
}

/** Returns a dialect that follows an instance's settings, even if they change later. */
export function dialectOf(instance: () => MarkdownIt | undefined, given?: Dialect): Dialect {
  return {
    get html() {
      return instance()?.options.html
    },
    get indentedCode() {
      return instance()?.block.ruler.__rules__.some((rule) => rule.name === 'code' && rule.enabled)
    },
    ...given
  }
}

/** Hosts keep an instance while they reload their config, so a second call replaces the first. */
export function install(md: MarkdownIt, options: Options, host: Host): void {
  const linker = new Linker({...options, dialect: dialectOf(() => md, options.dialect)}, platform)
  const parser = new InstanceParser(md, linker.options)
  if (!setups.has(md)) addRules(md, linker.options)
  setups.set(md, {linker, parser, indexer: new Indexer(parser), host})
}

function addRules(md: MarkdownIt, options: Options): void {
  const passes = new Slot<StateCore, BlockPass>()

  blockLink(md, options)
  addAnchorLineRule(md)
  addDefinitionRule(md)
  md.renderer.rules.blocklink_content = renderContent

  // Tables of contents are made from the page's finished tokens, after the last rule has run.
  const process = md.core.process.bind(md.core)
  md.core.process = (state) => {
    process(state)
    const isListed = setups.get(md)?.linker.options.listEmbeddedHeadings
    if (isListed && !contextOf(state.env)) state.tokens = withContentOpen(state.tokens)
  }

  md.core.ruler.after('block', 'blocklink_anchors', (state) => {
    const indexing = contextOf(state.env)?.indexing
    if (indexing) indexing.onBlocks(state)
    else passes.set(state, {texts: readTexts(state.tokens), anchors: stripMarkers(state)})
  })

  md.core.ruler.after('linkify', 'blocklink', (state) => {
    const setup = setups.get(md) as Setup
    const pass = passes.get(state)
    const {passage, indexing} = contextOf(state.env) ?? {}
    if (indexing) indexing.onInlines(state)
    else if (pass && passage) renderTokens(state, pass, passage, setup.parser, setup.host)
    else if (pass) renderPage(state, pass, setup)
  })
}

function renderPage(
  state: StateCore,
  pass: BlockPass,
  {linker, parser, indexer, host}: Setup
): void {
  const {env, src: source} = state
  const path = host.pathOf(env)
  const preloaded = preloadedFor(env)
  const passage = openPage(linker, {
    path,
    source,
    headings: () => parser.withLaterIds(headingsIn(state, pass), source, path),
    htmlIds: () => htmlIdsIn(state.tokens, source),
    indexer,
    resolver: preloaded?.wrap(linker.resolver)
  })
  renderTokens(state, pass, passage, parser, host)
  if (preloaded?.loading) return

  const result = passage.page.finish()
  // Plugins call `renderInline` for titles and captions, with the `env` of their page.
  if (!state.inlineMode || !env.blocklink) env.blocklink = result
  host.onResult?.(result, env)
  if (linker.options.strict && result.diagnostics.length > 0) throw strictError(result.diagnostics)
}
