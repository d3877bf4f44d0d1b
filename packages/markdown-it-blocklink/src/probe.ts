import type {Options} from '@blocklink/core'
import {type Anchor, containersOf, type Heading} from '@blocklink/core/internal'
import {type HostParser, type HostTargets, headingsAsMarkdown} from '@blocklink/linker/internal'
import type {MarkdownIt, Token, TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import type {SourceHeading} from '@blocklink/note/internal'
import {innerEnv} from './env.js'
import {pageHeadings} from './headings.js'

/**
 * Asks an instance, with all its plugins, how it reads some Markdown. Every markdown-it site slugs
 * in its own way, and none offers its function.
 */
export class Probe implements HostParser {
  readonly #md: MarkdownIt
  readonly #options: Options
  #slugsHeadings: boolean | undefined

  constructor(md: MarkdownIt, options: Options) {
    this.#md = md
    this.#options = options
  }

  /** Whether another plugin gives every heading an id. The option `slug` overrules it. */
  get slugsHeadings(): boolean {
    this.#slugsHeadings ??= this.read('## a').headings[0]?.id !== undefined
    return this.#slugsHeadings
  }

  readonly read = (markdown: string, path = ''): HostTargets => {
    const probe = {anchors: []}
    // VitePress's rule for snippets throws without a path.
    const tokens = this.#md.parse(markdown, innerEnv({path}, {probe}))
    const headings = pageHeadings(tokens)
    return {
      blocks: renderedAnchors(probe.anchors, tokens).flatMap(({id, block, duplicateOf}) =>
        block && !duplicateOf ? id : []
      ),
      headings: this.#options.slug ? headings.map(({depth, text}) => ({depth, text})) : headings,
      html: markdown.includes('<') ? htmlIn(tokens) : []
    }
  }

  /** A page's headings with the ids that later plugins are going to give them. */
  identify(headings: SourceHeading[], page: string): Heading[] {
    if (!this.slugsHeadings && !headings.some(({source}) => source.includes('{'))) return headings
    // A footnote or a reference link is text without its definition.
    const needsPage = page.includes(']:') && headings.some(({source}) => source.includes('['))
    const found = this.read(needsPage ? page : headingsAsMarkdown(headings)).headings
    if (found.length !== headings.length) return headings
    return headings.map((heading, index) => ({...heading, id: heading.id ?? found[index]?.id}))
  }
}

/** The anchors but for those in a footnote that nothing calls, whose tokens are gone. */
export function renderedAnchors(
  anchors: Anchor<TokenBlock>[],
  tokens: Token[]
): Anchor<TokenBlock>[] {
  let kept: Set<Token> | undefined
  return anchors.filter(({block}) => {
    if (!block || !containersOf(block).some(({kind}) => kind === 'footnote')) return true
    kept ??= new Set(tokens)
    return kept.has(block.open)
  })
}

export function htmlIn(tokens: Token[]): string[] {
  return tokens
    .flatMap((token) => token.children ?? token)
    .flatMap(({type, content}) => (type === 'html_block' || type === 'html_inline' ? content : []))
}
