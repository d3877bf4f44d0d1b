/** How the layout rule sees one of an engine's inline nodes. */
export type Inline =
  | {type: 'text'; value: string}
  | {type: 'break'}
  /** `phrasing`: its content is one paragraph, so it can stand amid text. */
  | {type: 'embed'; phrasing: boolean}
  | {type: 'other'}

/** A part of a paragraph: a run of inline nodes, or an embed that stands as a block. */
export type Piece<T> = {run: T[]} | {embed: T}

/**
 * Cut a paragraph or cell around the embeds that must be blocks, dropping the white space at each
 * cut. Embeds left inside a run become spans.
 */
export function layOut<T>(
  nodes: readonly T[],
  place: 'paragraph' | 'cell',
  view: (node: T) => Inline,
  withText: (node: T, value: string) => T
): Piece<T>[] {
  const views = nodes.map(view)
  const stacked = place === 'paragraph' && isStack(views)
  const pieces: Piece<T>[] = []
  let start = 0

  for (let index = 0; index <= nodes.length; index++) {
    const current = views[index]
    if (current && !(current.type === 'embed' && (stacked || !current.phrasing))) continue

    let from = start
    let to = index
    while (from < to && start > 0 && isBlank(views[from])) from++
    while (from < to && current && isBlank(views[to - 1])) to--
    const run = nodes.slice(from, to).map((node, offset) => {
      const inline = views[from + offset]
      if (inline?.type !== 'text') return node
      let {value} = inline
      if (offset === 0 && start > 0) value = value.trimStart()
      if (from + offset === to - 1 && current) value = value.trimEnd()
      return value === inline.value ? node : withText(node, value)
    })
    if (run.length > 0) pieces.push({run})
    if (current) pieces.push({embed: nodes[index] as T})
    start = index + 1
  }
  return pieces
}

/** Whether there is nothing but embeds, each on a line of its own. */
function isStack(views: Inline[]): boolean {
  let lineTaken = false
  for (const inline of views) {
    if (inline.type === 'embed') {
      if (lineTaken) return false
      lineTaken = true
    } else if (!isBlank(inline)) {
      return false
    } else if (inline.type !== 'text' || /[\r\n]/.test(inline.value)) {
      lineTaken = false
    }
  }
  return true
}

function isBlank(inline: Inline | undefined): boolean {
  return inline?.type === 'break' || (inline?.type === 'text' && !inline.value.trim())
}
