import type {Options, Result} from '@blocklink/core'
import {settle, type Task} from '@blocklink/core/internal'
import {Linker, openPage, type PageInput} from '@blocklink/linker/internal'
import type {Root} from 'mdast'
import {openVault} from '#root'
import {Scope} from '../mdx/scope.js'
import {headingOf} from './headings.js'
import {type Run, removePositions, transformPassage} from './passage.js'
import {survey} from './survey.js'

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
  const linker = new Linker(options, openVault)
  return (tree, context) => settle(transformPage(linker, tree, context))
}

export function* transformPage(
  linker: Linker,
  tree: Root,
  context: TransformContext,
  headingsOf?: PageInput['headingsOf']
): Task<Result> {
  const found = survey(tree)
  const passage = openPage(linker, {
    path: context.path,
    source: context.source,
    headings: () => found.headings.map(headingOf),
    headingsOf
  })
  const parse = parseOnce(context)
  const run: Run = {parse, hoisted: [], scope: new Scope(tree, parse)}
  yield* transformPassage(found, passage, run)
  for (const node of [...run.hoisted, ...run.scope.added]) {
    removePositions(node)
    tree.children.push(node)
  }
  return passage.page.finish()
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
