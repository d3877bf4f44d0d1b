import type {Options, Result} from '@blocklink/core'
import {settle, type Task} from '@blocklink/core/internal'
import {Linker, openPage, type Page, type Passage} from '@blocklink/linker/internal'
import type {Root} from 'mdast'
import {openRoot} from '#root'
import {mdxNodesOf} from '../mdx/nodes.js'
import {Scope} from '../mdx/scope.js'
import {type Run, removePositions, transformPassage} from './passage.js'
import {survey} from './survey.js'
import {type HeadingReader, headingsIn, htmlIn, targetsIn} from './targets.js'

/** The page that a tree was parsed from. */
export interface TransformContext {
  path?: string | undefined
  /** Its Markdown. */
  source: string
  /** Parse embedded Markdown, with the extensions that the page was parsed with. */
  parse(markdown: string): Root
}

/** Changes a tree in place. It returns a promise only if the resolver does. */
export type Transform = (tree: Root, context: TransformContext) => Result | Promise<Result>

/**
 * Create the transform that sets ids, resolves links and expands embeds. Keep it between pages,
 * as it holds the notes that it has read. It leaves `strict` to its caller.
 */
export function createTransform(options: Options = {}): Transform {
  const linker = new Linker(options, openRoot)
  return (tree, context) => settle(transformPage(linker, tree, context))
}

/** What an adapter knows of its host, beyond how to parse. */
export interface TreeHost {
  readHeading?: HeadingReader
  /** Tells apart the settings of the parser, if one linker may meet several. */
  settings?: string
  /** Markdown to add at the page's end. */
  appendix?: ((page: Page) => string | undefined) | undefined
  /** Fit the finished tree to the host, while problems can still be reported. */
  finish?(passage: Passage): void
}

export function* transformPage(
  linker: Linker,
  tree: Root,
  context: TransformContext,
  host: TreeHost = {}
): Task<Result> {
  const found = survey(tree)
  let isMdx: boolean | undefined
  const passage = openPage(linker, {
    path: context.path,
    source: context.source,
    headings: () => headingsIn(found),
    html: () => htmlIn(found),
    host: {
      read: (markdown) => targetsIn(context.parse(markdown), markdown, host.readHeading),
      isMdx: () => (isMdx ??= readsMdx(context)),
      settings: host.settings
    }
  })
  const parse = parseOnce(context)
  const run: Run = {parse, hoisted: [], scope: new Scope(tree, parse)}
  yield* transformPassage(found, passage, run)
  const appendix = host.appendix?.(passage.page)
  const added = appendix === undefined ? [] : context.parse(appendix).children
  for (const node of [...run.hoisted, ...run.scope.added, ...added]) {
    removePositions(node)
    tree.children.push(node)
  }
  host.finish?.(passage)
  return passage.page.finish()
}

function readsMdx({parse}: TransformContext): boolean {
  return parse('{0}').children.some((node) => mdxNodesOf(node).length > 0)
}

/** An excerpt that is embedded again and again is copied, which is far cheaper than parsing. */
function parseOnce({parse}: TransformContext): Run['parse'] {
  const trees = new Map<string, Root | undefined>()
  return (markdown) => {
    if (!trees.has(markdown)) {
      trees.set(markdown, undefined)
      return parse(markdown)
    }
    const tree = trees.get(markdown) ?? parse(markdown)
    trees.set(markdown, tree)
    return copy(tree)
  }
}

function copy<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copy) as T
  if (value?.constructor !== Object) return value
  const result = {...value}
  for (const key in result) result[key] = copy(result[key])
  return result
}
