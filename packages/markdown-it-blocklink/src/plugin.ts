import type {Dialect, Options} from '@blocklink/core'
import {type Anchor, type Heading, Slot, strictError} from '@blocklink/core/internal'
import {Linker, openPage, type Passage} from '@blocklink/linker/internal'
import {blockLink} from '@blocklink/markdown-it-syntax'
import type {MarkdownIt, StateCore} from '@blocklink/markdown-it-syntax/internal'
import {
  addAnchorLineRule,
  findLinks,
  readTexts,
  rowLines,
  setIds,
  stripMarkers,
  type Text,
  type TokenBlock
} from '@blocklink/markdown-it-syntax/internal'
import {openRoot} from '#root'
import {renderContent, withContentOpen} from './content.js'
import {placeEmbeds} from './embeds.js'
import {contextOf} from './env.js'
import {mergeFootnotes} from './footnotes.js'
import {pageHeadings, setHeadingIds, showLabels} from './headings.js'
import {defaultHost, type Host} from './host.js'
import {applyAnswers, askNow} from './links.js'
import {preloadedFor} from './preload.js'
import {htmlIn, Probe, renderedAnchors} from './probe.js'

/** What the first rule leaves for the second. */
interface Parse {
  texts: Text[]
  anchors: Anchor<TokenBlock>[]
}

/** What an instance's rules work with. */
interface Setup {
  linker: Linker
  probe: Probe
  host: Host
}

const setups = new WeakMap<MarkdownIt, Setup>()

/** Add block anchors, wikilinks and embeds. Give each page's path as `env.path`. */
export function markdownItBlocklink(md: MarkdownIt, options?: Options | null): void {
  install(md, options ?? {}, defaultHost)
}

/** Other notes are read as an instance would read them, however it is set up later on. */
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

/** Hosts keep an instance while they reload its config, so a second call replaces the first. */
export function install(md: MarkdownIt, options: Options, host: Host): void {
  const linker = new Linker({...options, dialect: dialectOf(() => md, options.dialect)}, openRoot)
  const setup = {linker, probe: new Probe(md, linker.options), host}
  if (!setups.has(md)) addRules(md, linker.options)
  setups.set(md, setup)
}

function addRules(md: MarkdownIt, options: Options): void {
  const parses = new Slot<StateCore, Parse>()

  blockLink(md, options)
  addAnchorLineRule(md)
  md.renderer.rules.blocklink_content = renderContent

  // Contents lists are made from the page's finished tokens, once the last rule has run.
  const process = md.core.process.bind(md.core)
  md.core.process = (state) => {
    process(state)
    const isListed = setups.get(md)?.linker.options.listEmbeddedHeadings
    if (isListed && !contextOf(state.env)) state.tokens = withContentOpen(state.tokens)
  }

  md.core.ruler.after('block', 'blocklink_anchors', (state) => {
    parses.set(state, {texts: readTexts(state.tokens), anchors: stripMarkers(state)})
  })

  md.core.ruler.after('linkify', 'blocklink', (state) => {
    const parse = parses.get(state)
    const context = contextOf(state.env)
    if (!parse) return
    if (context?.probe) {
      context.probe.anchors = parse.anchors
      return showLabels(state)
    }
    const setup = setups.get(md) as Setup
    const {linker, probe, host} = setup
    const outer = context?.passage
    const passage = outer ?? passageOf(state, setup)
    const {page} = passage

    const anchors = passage.declare(renderedAnchors(parse.anchors, state.tokens))
    passage.checkRows(rowLines(parse.texts))
    const links = findLinks(parse.texts, () => passage.lines, state.env)
    const answers = askNow(passage, links)
    setHeadingIds(state.tokens, passage, probe)
    const split = placeEmbeds(state, applyAnswers(state, links, answers, host))
    setIds(state, anchors, linker.options, split)
    if (!outer && page.embedded.count > 0) mergeFootnotes(state)
    if (outer || preloadedFor(state.env)?.loading) return

    const result = page.finish()
    // Plugins call `renderInline` for titles and captions, with the `env` of their page.
    if (!state.inlineMode || !state.env.blocklink) state.env.blocklink = result
    host.onResult?.(result, state.env)
    if (linker.options.strict && result.diagnostics.length > 0)
      throw strictError(result.diagnostics)
  })
}

function passageOf(state: StateCore, {linker, probe, host}: Setup): Passage {
  const headings = (): Heading[] => probe.identify(pageHeadings(state.tokens), state.src)
  return openPage(linker, {
    path: host.pathOf(state.env),
    source: state.src,
    headings,
    html: () => (state.src.includes('<') ? htmlIn(state.tokens) : []),
    host: probe,
    resolver: preloadedFor(state.env)?.wrap(linker.resolver)
  })
}
