import type {Options, Result} from '@blocklink/core'
import {ensure, settle, type Task} from '@blocklink/core/internal'
import {
  Indexer,
  Linker,
  type NoteFile,
  type NoteParser,
  openPage,
  type PageContext,
  type Passage,
  warnOfOptions
} from '@blocklink/linker/internal'
import type {Root, RootContent} from 'mdast'
import {platform} from '#platform'
import {mdxNodesOf} from '../mdx/nodes.js'
import {Scope} from '../mdx/scope.js'
import {type HeadingReader, headingsIn, htmlIdsIn, indexTree} from './note-index.js'
import {type PageState, removePositions, renderTree} from './passage.js'
import {scanTree} from './scan.js'

/** The page that a tree was parsed from. */
export interface TransformContext {
  /** The page's path, from which relative links are resolved. */
  path?: string | undefined
  /** The page's Markdown. */
  source: string
  /** Parses the Markdown of other notes, with the extensions that the page was parsed with. */
  parse(markdown: string): Root
}

/** Changes a tree in place. It returns a promise only if the resolver does. */
export type Transform = (tree: Root, context: TransformContext) => Result | Promise<Result>

/**
 * Creates the transform that sets ids, resolves links and expands embeds. Reuse it for all pages,
 * since it caches the notes that it has read. It ignores `strict`, which is left to the caller.
 */
export function createTransform(options: Options = {}): Transform {
  if (options.preset)
    throw new TypeError(
      'A `preset` changes the text before it is parsed, so it needs remark-blocklink'
    )
  const linker = createLinker(options)
  return (tree, context) => settle(transformPage(linker, tree, context))
}

/** Creates the linker for an engine that makes mdast. `own` are the names of that engine's further options. */
export function createLinker(options: Options, own: readonly string[] = []): Linker {
  warnOfOptions(options, own, platform.warn)
  return new Linker(options, platform, true)
}

/** Logs a warning about the plugin's setup. */
export function warn(message: string): void {
  platform.warn(message)
}

/** What an adapter knows about its host, besides how to parse. */
export interface TreeHost {
  readHeading?: HeadingReader
  /** With a preset, the result of `Linker.pageNote` for the page. */
  written?: NoteFile | undefined
  /** Identifies the parser's settings, if one linker may meet several. */
  settings?: string
  /** Returns Markdown to add at the end of the page. */
  appendix?: ((page: PageContext) => string | undefined) | undefined
  /** Adapts the finished tree to the host, while problems can still be reported. */
  finish?(passage: Passage): void
}

export function* transformPage(
  linker: Linker,
  tree: Root,
  context: TransformContext,
  host: TreeHost = {}
): Task<Result> {
  const scan = scanTree(tree)
  let knownIsMdx: boolean | undefined
  const isMdx = (): boolean => (knownIsMdx ??= readsMdx(context))
  const parser: NoteParser = {
    index: (note, markdown = note.markdown) =>
      indexTree(context.parse(markdown), markdown, host.readHeading)
  }
  const passage: Passage = openPage(linker, {
    path: context.path,
    source: context.source,
    written: host.written,
    headings: () => headingsIn(scan, passage.lines),
    htmlIds: () => htmlIdsIn(scan),
    indexer: new Indexer(parser, linker.indexCache(host.settings)),
    isMdx
  })

  function append(nodes: readonly RootContent[]): void {
    for (const node of nodes) {
      removePositions(node)
      tree.children.push(node)
    }
  }
  const parse = parseOnce(context)
  const scope = new Scope(tree, parse)
  yield* renderTree(scan, passage, {parse, append, scope})
  append(scope.added)
  linker.preset?.transform(tree)
  const appendix = host.appendix?.(passage.page)
  if (appendix !== undefined) append(context.parse(appendix).children)
  host.finish?.(passage)
  return passage.page.finish()
}

function readsMdx({parse}: TransformContext): boolean {
  return parse('{0}').children.some((node) => mdxNodesOf(node).length > 0)
}

/** Returns a `parse` that copies the tree of an excerpt which is embedded repeatedly. That is far cheaper. */
function parseOnce({parse}: TransformContext): PageState['parse'] {
  const seen = new Set<string>()
  const trees = new Map<string, Root>()
  return (markdown) => {
    if (seen.has(markdown)) return copy(ensure(trees, markdown, () => parse(markdown)))
    seen.add(markdown)
    return parse(markdown)
  }
}

function copy<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copy) as T
  if (value?.constructor !== Object) return value
  const result = {...value}
  for (const key in result) result[key] = copy(result[key])
  return result
}
