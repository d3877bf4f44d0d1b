import type {Dialect, Options} from '@blocklink/core'
import {Slot, strictError} from '@blocklink/core/internal'
import {
  Indexer,
  Linker,
  type NoteFile,
  openPage,
  type Passage,
  warnOfOptions
} from '@blocklink/linker/internal'
import {blockLink} from '@blocklink/markdown-it-syntax'
import {
  addAnchorLineRule,
  type Env,
  type MarkdownIt,
  readTexts,
  type StateCore,
  stripMarkers
} from '@blocklink/markdown-it-syntax/internal'
import {platform} from '#platform'
import {renderContent, withContentOpen} from './content.js'
import {contextOf} from './env.js'
import {defaultHost, type Host} from './host.js'
import {addMarkedMathRule} from './math.js'
import {pagePassages, passageOf, trackNesting} from './nesting.js'
import {addDefinitionRule, htmlIdsIn, InstanceParser} from './parser.js'
import {noResult, preloadedFor} from './preload.js'
import {type BlockPass, headingsIn, renderTokens} from './render.js'

/** What the rules of one instance work with. */
interface Setup {
  linker: Linker
  parser: InstanceParser
  indexer: Indexer
  host: Host
}

/** With a preset, the source of each page from before it was prepared. */
const written = new Slot<StateCore, NoteFile>()
const setups = new WeakMap<MarkdownIt, Setup>()

/** Adds block anchors, wikilinks and embeds to markdown-it. Pass each page's path as `env.path`. */
export function markdownItBlocklink(md: MarkdownIt, options?: Options | null): void {
  warnOfOptions(options ?? {}, [], platform.warn)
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
  const findOuterEnv = trackNesting(md)

  blockLink(md, options)
  addAnchorLineRule(md)
  addDefinitionRule(md)
  addMarkedMathRule(md)
  md.renderer.rules.blocklink_content = renderContent

  // Tables of contents are made from the page's finished tokens, after the last rule has run.
  const process = md.core.process.bind(md.core)
  let hasPresetRules = false
  md.core.process = (state) => {
    const {linker, host} = setups.get(md) as Setup
    // The preset adds only the rules that the instance lacks, so it waits until all plugins are there.
    if (linker.preset && !hasPresetRules) {
      hasPresetRules = true
      linker.preset.addRules(md)
    }
    const note = contextOf(state.env)
      ? undefined
      : linker.pageNote(host.pathOf(state.env), state.src)
    if (note) {
      written.set(state, note)
      state.src = linker.prepare(note).text
    }
    process(state)
    const isListed = linker.options.listEmbeddedHeadings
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
    if (indexing) return indexing.onInlines(state)
    if (!pass) return
    if (passage) return renderTokens(state, pass, passage, setup.parser, setup.host)

    const outer = setup.host.pathOf(state.env) === undefined ? findOuterEnv() : undefined
    const own = (outer && passageOf(outer))?.fragment(state.src) ?? openTokens(state, pass, setup)
    const env = outer ?? state.env
    if (own.isPage && !(state.inlineMode && passageOf(env))) pagePassages.set(env, own)
    renderTokens(state, pass, own, setup.parser, setup.host)
    if (!preloadedFor(env)?.loading) finish(own, state, env, setup)
  })
}

function openTokens(
  state: StateCore,
  pass: BlockPass,
  {linker, parser, indexer, host}: Setup
): Passage {
  const {env, src: source} = state
  const path = host.pathOf(env)
  return openPage(linker, {
    path,
    source,
    written: written.get(state),
    headings: () => parser.withLaterIds(headingsIn(state, pass), source, path),
    htmlIds: () => htmlIdsIn(state.tokens, source),
    indexer,
    resolver: preloadedFor(env)?.wrap(linker.resolver)
  })
}

function finish({page}: Passage, {inlineMode}: StateCore, env: Env, {host}: Setup): void {
  const result = page.finish()
  // Plugins call `renderInline` for titles and captions, with the `env` of their page.
  if (!inlineMode || !env.blocklink || env.blocklink === noResult) env.blocklink = result
  host.onResult?.(result, env)
  if (page.options.strict && result.diagnostics.length > 0) throw strictError(result.diagnostics)
}
