import {isPromise} from '@blocklink/core/internal'
import {type Passage, type ResolvedLink, resolveLinks} from '@blocklink/linker/internal'
import type {StateCore, Token} from '@blocklink/markdown-it-syntax/internal'
import {
  elementTokens,
  type TokenLink,
  tagTokens,
  textToken
} from '@blocklink/markdown-it-syntax/internal'
import type {Embed} from './content.js'
import {expand, phraseOf} from './embeds.js'
import type {Host} from './host.js'

/** Ask about a passage's links. markdown-it cannot wait for the answers. */
export function askNow(passage: Passage, links: TokenLink[]): Array<ResolvedLink | undefined> {
  const answers = resolveLinks(
    passage,
    links.map(({request}) => request)
  )
  if (!isPromise(answers)) return answers
  answers.then(undefined, () => {})
  throw new TypeError(
    'The resolver returned a promise, and markdown-it cannot wait. Call `await preload(md, source, env)` ' +
      'from markdown-it-blocklink before `md.render(source, env)`'
  )
}

/** Take the `|120` off an image's description, whose markup is rendered from its tokens. */
function dropSize(image: Token): void {
  const withoutSize = (text: string): string =>
    text.slice(0, text.lastIndexOf('|')).replace(/\\$/, '').trimEnd()
  const children = image.children ?? []
  const at = children.findLastIndex(({content}) => content.includes('|'))
  const last = children[at]
  if (last) last.content = withoutSize(last.content)
  image.children = children.slice(0, at + 1)
  image.content = withoutSize(image.content)
}

/**
 * Put the answers in the links' places. An embed right in a paragraph or cell keeps its token for
 * now, and is returned with it.
 */
export function applyAnswers(
  state: StateCore,
  links: TokenLink[],
  answers: Array<ResolvedLink | undefined>,
  host: Host
): Map<Token, Embed> {
  const embeds = new Map<Token, Embed>()
  const replacements = new Map<Token, Token[]>()
  const changed = new Set<Token[]>()

  for (const [index, {request, token, siblings}] of links.entries()) {
    const answer = answers[index]
    if (!answer) continue
    if (answer.type === 'retarget' && answer.element.tag !== 'span') {
      const {class: name, alt, ...rest} = answer.element.attributes
      for (const [key, value] of Object.entries(rest)) token.attrSet(key, value)
      if (alt !== undefined) dropSize(token)
      if (name) token.attrJoin('class', name)
      continue
    }

    changed.add(siblings)
    if (answer.type === 'retarget') {
      const [open, close] = tagTokens(state, answer.element)
      let at = siblings.indexOf(token)
      while (at < siblings.length && siblings[at]?.type !== 'link_close') at++
      replacements.set(token, [open]).set(siblings[at] as Token, [close])
    } else if (answer.type === 'embed') {
      const embed = expand(state, answer, host)
      if (request.place !== 'phrase') embeds.set(token, embed)
      else replacements.set(token, phraseOf(state, embed) ?? elementTokens(state, answer.link))
    } else {
      const tokens =
        answer.type === 'text'
          ? [textToken(state, answer.value)]
          : elementTokens(state, answer.element)
      replacements.set(token, tokens)
    }
  }

  // The lists are shared with footnotes in `env`, so they are changed in place.
  for (const siblings of changed) {
    for (const token of siblings.splice(0)) {
      const replacement = token.type === 'text' ? undefined : replacements.get(token)
      if (replacement) siblings.push(...replacement)
      else siblings.push(token)
    }
  }
  return embeds
}
