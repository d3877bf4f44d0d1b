import type {Awaitable} from '@blocklink/core'
import {type Task, wait} from '@blocklink/core/internal'
import type {Passage} from '@blocklink/linker/internal'
import type {Nodes, Root} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import type {MarkdownParser} from './markdown.js'
import {copy, leftOpen, removePositions, walk} from './nodes.js'
import {lacksEndTag} from './syntax/source.js'

/** Turns the Markdown of an embed into HTML or hast. */
export type Render = (
  markdown: string,
  context: {path: string | undefined}
) => Awaitable<string | Nodes>

/** An excerpt as a tree, with the lines of its table rows if the tree does not show them. */
export interface Rendered {
  tree: Root
  rows: number[]
}

/** Renders the excerpts of one page. One that is embedded again is copied, which is far cheaper. */
export class Excerpts {
  readonly #parser: MarkdownParser
  readonly #render: Render | undefined
  readonly #rendered = new Map<string, Rendered>()

  constructor(parser: MarkdownParser, render: Render | undefined) {
    this.#parser = parser
    this.#render = render
  }

  *get({markdown, path}: Passage): Task<Rendered> {
    const key = `${path}\n${markdown}`
    let rendered = this.#rendered.get(key)
    if (!rendered) {
      const render = this.#render
      rendered = render
        ? {tree: toRoot(yield* wait(render(markdown, {path})), path), rows: []}
        : this.#parser.excerpt(markdown)
      this.#rendered.set(key, rendered)
    }
    return {...rendered, tree: copy(rendered.tree)}
  }
}

/** What `render` has returned, as a tree. */
export function toRoot(value: string | Nodes, path: string | undefined): Root {
  if (typeof value === 'string') {
    const tree = fromHtml(value, {fragment: true})
    walk(tree, (node) => {
      if (lacksEndTag(value, node)) leftOpen.add(node)
    })
    // They are places in the HTML, which the note's author never sees.
    removePositions(tree)
    return tree
  }
  if (typeof value?.type !== 'string') {
    throw new TypeError(
      `\`render\` must return a string of HTML or a hast node, but did not for "${path}"`
    )
  }
  return value.type === 'root' ? value : {type: 'root', children: [value]}
}
