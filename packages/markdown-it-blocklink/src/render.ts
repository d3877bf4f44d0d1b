import {type Anchor, type Heading, isPromise} from '@blocklink/core/internal'
import {type Passage, renderPassage} from '@blocklink/linker/internal'
import {
  findLinks,
  rowLines,
  type StateCore,
  setIds,
  type Text,
  type Token,
  type TokenBlock,
  type TokenLink
} from '@blocklink/markdown-it-syntax/internal'
import type {Parsed} from './content.js'
import {parseExcerpt, placeEmbeds, rebaseTokens, spanOf} from './embeds.js'
import {type Footnote, mergeFootnotes, takeFootnotes} from './footnotes.js'
import {changeHeadings, headingOf, headingTokens} from './headings.js'
import type {Host} from './host.js'
import {InlineEdits} from './links.js'
import {type InstanceParser, renderedTest} from './parser.js'

/** What the plugin reads right after the block pass. */
export interface BlockPass {
  texts: Text[]
  anchors: Anchor<TokenBlock>[]
}

export function headingsIn({tokens}: StateCore, {texts}: BlockPass): Heading[] {
  const written = new Map(
    texts.filter(({place}) => place === 'heading').map(({inline, content}) => [inline, content])
  )
  return headingTokens(tokens).map(([open, inline]) => headingOf(open, inline, written.get(inline)))
}

/** Runs the driver over the tokens of a page or an excerpt. */
export function renderTokens(
  state: StateCore,
  pass: BlockPass,
  passage: Passage,
  parser: InstanceParser,
  host: Host
): void {
  const isRendered = renderedTest(state.tokens)
  const edits = new InlineEdits(state)
  let split: Map<Token, Token[]> | undefined

  type Types = {block: TokenBlock; link: TokenLink; content: Parsed; footnote: Footnote}
  const task = renderPassage<Types>(passage, {
    anchors: pass.anchors.filter(({block}) => !block || isRendered(block)),
    rows: rowLines(pass.texts),
    links: findLinks(pass.texts, () => passage.lines, state.env),
    headings: {
      read: () => headingsIn(state, pass),
      change: (changes) =>
        changeHeadings(state.tokens, changes, passage, () => parser.setsHeadingIds)
    },
    replaceLink: (link, replacement) => replacement && edits.replaceLink(link, replacement),
    renderEmbed(resolved) {
      const content = parseExcerpt(state, resolved.passage, host)
      return {content, footnotes: takeFootnotes(content)}
    },
    replaceWithSpan(embed) {
      const span = spanOf(state, embed)
      if (span) edits.set(embed.link, span)
      return span !== undefined
    },
    placeEmbeds(embeds) {
      edits.apply()
      split = placeEmbeds(state, new Map(embeds.map((embed) => [embed.link.token, embed])))
    },
    setIds: (anchors) => setIds(state, anchors, passage.page.options, split),
    addFootnotes: (footnotes) => mergeFootnotes(state, footnotes)
  })

  const {value} = task.next()
  if (passage.htmlUrls && !passage.embedding) rebaseTokens(state.tokens, passage)
  if (!isPromise(value)) return
  value.then(undefined, () => {})
  throw new TypeError(
    'The resolver returned a promise, and markdown-it cannot wait. Call `await preload(md, source, env)` ' +
      'from markdown-it-blocklink before `md.render(source, env)`'
  )
}
