import type {Awaitable, Options, Result} from '@blocklink/core'
import {
  all,
  blockOfFragment,
  chain,
  decodeUrl,
  type Element,
  extensionOf,
  isNotePath,
  labelOf,
  linkElement,
  mediaElement,
  mediaTag,
  type Question
} from '@blocklink/core/internal'
import {answerEmbed, type EmbedAnswer} from './embed.js'
import {type Found, hrefOf, reportDoubt, reportFragment, whereMoved} from './fragment.js'
import {type Finding, hostFollows, lookUp} from './lookup.js'
import {markdownElement} from './markdown-links.js'
import type {Passage} from './passage.js'

/** What to render for a link. */
export type Answer =
  | {type: 'text'; value: string}
  | {type: 'element'; element: Element}
  /** A Markdown link or image keeps its content and title, and takes this tag and attributes. */
  | {type: 'retarget'; element: Element}
  | EmbedAnswer

/** Resolve a passage's links, all at once. Where there is no answer, the link stays as written. */
export function ask(passage: Passage, questions: Question[]): Awaitable<Array<Answer | undefined>> {
  const lookups = (): ReturnType<typeof ask> =>
    chain(all(questions.map((question) => lookUp(passage, question))), (findings) =>
      findings.map((finding, index) => {
        const question = questions[index] as Question
        const found = finding && answer(passage, finding)
        if (question.type !== 'markdown' || (found && found.type !== 'retarget')) return found
        const element = markdownElement(passage, question, found?.element)
        return element && {type: 'retarget', element}
      })
    )
  return passage.page.linker.fast.batch?.(lookups) ?? lookups()
}

function answer(passage: Passage, finding: Finding): Answer | undefined {
  const {page} = passage
  const {question, reference} = finding
  const {type, embed, place} = question
  if (place === 'heading' && page.options.label) page.needsHeadingIds = true

  const {kind} = finding
  const found = kind === 'note' || kind === 'file' || kind === 'page' ? finding : undefined
  const result = found ? answerFound(passage, found) : answerMissing(passage, finding)

  if (!passage.embedding && (result || type === 'wikilink')) {
    const target = found && (found.kind === 'page' ? page.path : found.target.path)
    const element =
      result?.type === 'embed' ? result.link : result?.type === 'text' ? undefined : result?.element
    const url = element?.attributes.href ?? element?.attributes.src
    const {line, column} = passage.origin(question)
    const link: Result['links'][number] = {name: reference.name, embed, line, column, target, url}
    if (reference.fragment !== undefined) link.fragment = reference.fragment
    if (reference.label !== undefined) link.label = reference.label
    page.result.links.push(link)
  }

  // Links do not nest.
  return place === 'label' && result?.type === 'element' && result.element.tag !== 'img'
    ? {type: 'text', value: result.element.text ?? labelOf(reference)}
    : result
}

function answerMissing(passage: Passage, {kind, question, reference}: Finding): Answer | undefined {
  const {options, linker} = passage.page
  const {name} = reference

  if (kind === 'drawing') {
    const suggestion =
      'Export it as SVG or PNG beside the drawing; Excalidraw can do so on each save'
    passage.report(
      question,
      'missing-export',
      `"${name}" is a drawing with no exported picture`,
      suggestion
    )
  } else if (kind === 'private') {
    passage.report(question, 'private-target', `"${name}" is private`)
  } else if (
    question.type === 'wikilink' ||
    (options.markdownLinks === 'check' && extensionOf(name))
  ) {
    const noun = isNotePath(name) || !/\.[a-z]\w{1,4}$/i.test(name) ? 'note' : 'file'
    const guess = linker.fast.nearestName?.(name, noun === 'file')
    passage.report(
      question,
      'missing-note',
      `There is no ${noun} "${name}"`,
      whereMoved(passage.page, reference.fragment) ?? (guess && `Did you mean "${guess}"?`)
    )
  }

  if (question.type === 'markdown') {
    // The host may well serve what the vault lacks.
    if (kind === 'missing') return undefined
    if (!question.embed) return {type: 'retarget', element: linkElement(undefined)}
  }
  // The size in an image's label is not a part of its text.
  const tag = question.embed && (kind === 'drawing' || mediaTag(name))
  const text = tag
    ? mediaElement('img', '', reference).attributes.alt
    : labelOf(reference, undefined, options.label)
  return {type: 'element', element: linkElement(undefined, text)}
}

function answerFound(passage: Passage, found: Found): Answer | undefined {
  const {page} = passage
  const {question, reference} = found
  const target = found.kind === 'page' ? undefined : found.target
  const isMarkdown = question.type === 'markdown'

  if (target?.rival && reference.name) {
    const message = `"${reference.name}" may mean "${target.path}" or "${target.rival}"; the first is used`
    passage.report(question, 'ambiguous-link', message, 'Write more of the path')
  }

  const {needsHeadingIds} = page
  const {url, href} = hrefOf(passage, found)
  if (question.type === 'markdown' && isLeftToHost(found, href, page.options)) {
    if (found.kind !== 'page') {
      return {type: 'retarget', element: linkElement(href ?? url + question.url)}
    }
    page.needsHeadingIds = needsHeadingIds
    return undefined
  }
  const {rules} = page.linker
  // A layout or a component may bring the heading, so on a site the link keeps what it says.
  const keepsFragment =
    rules &&
    isMarkdown &&
    href === undefined &&
    blockOfFragment(reference.fragment ?? '') === undefined
  if (href !== undefined) reportDoubt(passage, found)
  else if (!(keepsFragment && rules.checksFragments)) reportFragment(passage, found)

  if (question.type === 'markdown') {
    const hash = /#.*/s.exec(question.url)?.[0] ?? ''
    const isAsWritten = keepsFragment || decodeUrl(href ?? '').endsWith(decodeUrl(hash))
    if (isAsWritten && !passage.embedding && hostFollows(passage, question) === 'file')
      return undefined
    if (keepsFragment && !question.embed)
      return {type: 'retarget', element: linkElement(url + hash)}
  }

  if (question.embed && found.kind === 'file') {
    if (isMarkdown) return {type: 'retarget', element: {tag: 'img', attributes: {src: href ?? url}}}
    const tag = mediaTag(found.target.path)
    if (tag) return {type: 'element', element: mediaElement(tag, url, reference)}
  }
  if (isMarkdown && !question.embed) {
    return {type: 'retarget', element: linkElement(href ?? url, undefined, href === undefined)}
  }

  const label = labelOf(reference, target, page.options.label)
  const link = linkElement(href ?? url, label, href === undefined)
  if (!question.embed || found.kind === 'file') return {type: 'element', element: link}
  if (href === undefined) return {type: 'element', element: linkElement(undefined, label)}
  return answerEmbed(passage, found, link) ?? {type: 'element', element: link}
}

/** A Markdown link to `#x` that is right as it stands, or may mean an id that the host adds. */
function isLeftToHost(found: Found, href: string | undefined, options: Options): boolean {
  const {name, fragment = ''} = found.reference
  if (name || blockOfFragment(fragment) !== undefined) return false
  if (href !== undefined) return decodeUrl(href) === `#${fragment}`
  return options.markdownLinks !== 'check' || /^(?:top|(?:user-content-)?fn.*)$/i.test(fragment)
}
