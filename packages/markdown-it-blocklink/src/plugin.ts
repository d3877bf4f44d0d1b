import type {Options} from '@blocklink/core'
import {type Anchor, type Heading, strictError} from '@blocklink/core/internal'
import {blockLink} from '@blocklink/markdown-it-syntax'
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
import {Linker, type Passage} from '@blocklink/vault/internal'
import type {MarkdownIt, StateCore} from 'markdown-it'
import {contentToken, placeEmbeds, renderContent} from './embeds.js'
import {contextOf, pathOf} from './env.js'
import {mergeFootnotes} from './footnotes.js'
import {HostSlugs, pageHeadings, setHeadingIds} from './headings.js'
import {applyAnswers, ask} from './links.js'
import {preloadedFor} from './preload.js'

/** What the first rule leaves for the second. */
interface Parse {
  texts: Text[]
  anchors: Anchor<TokenBlock>[]
}

/** Add block anchors, wikilinks and embeds. Give each page's path as `env.path`. */
export function markdownItBlocklink(md: MarkdownIt, options?: Options | null): void {
  // Other notes are read as this instance would read them, however it is set up later on.
  const dialect = {
    get html() {
      return md.options.html
    },
    get indentedCode() {
      return md.block.ruler.__rules__.some((rule) => rule.name === 'code' && rule.enabled)
    },
    ...options?.dialect
  }
  const linker = new Linker({...options, dialect})
  const slugs = new HostSlugs(md, linker.options)
  const parses = new WeakMap<StateCore, Parse>()

  blockLink(md, linker.options)
  addAnchorLineRule(md)
  md.renderer.rules.blocklink_content = renderContent

  md.core.ruler.after('block', 'blocklink_anchors', (state) => {
    parses.set(state, {texts: readTexts(state.tokens), anchors: stripMarkers(state)})
  })

  md.core.ruler.after('linkify', 'blocklink', (state) => {
    const parse = parses.get(state)
    const context = contextOf(state.env)
    if (!parse || context?.probe) return
    const outer = context?.passage
    const passage = outer ?? openPage(state)
    const {page} = passage

    const anchors = passage.declare(parse.anchors)
    passage.checkRows(rowLines(parse.texts))
    const links = findLinks(parse.texts, () => passage.lines, state.env)
    const answers = ask(passage, links)
    setHeadingIds(state.tokens, passage, slugs)
    const split = placeEmbeds(state, applyAnswers(state, links, answers))
    setIds(state, anchors, linker.options, split)
    if (!outer && page.embedded.count > 0)
      mergeFootnotes(state, (content) => contentToken(state, content))
    if (outer || preloadedFor(state.env)?.loading) return

    const result = page.finish()
    // Plugins call `renderInline` for titles and captions, with the `env` of their page.
    if (!state.inlineMode || !state.env.blocklink) state.env.blocklink = result
    if (linker.options.strict && result.diagnostics.length > 0)
      throw strictError(result.diagnostics)
  })

  function openPage(state: StateCore): Passage {
    const headings = (): Heading[] => slugs.identify(pageHeadings(state.tokens))
    const page = linker.open({
      path: pathOf(state.env),
      source: state.src,
      headings,
      headingsOf: (note) => slugs.headingsOf(note),
      resolver: preloadedFor(state.env)?.wrap(linker.resolver)
    })
    return page.passage
  }
}
