/** How the layout rule reads and makes an engine's inline nodes (`N`) and rendered embeds (`E`). */
export interface InlineNodes<N, E> {
  embeds: ReadonlyMap<N, E>
  /** Returns an embed as inline nodes, or undefined if its content is not one paragraph. */
  spanOf(embed: E): N | N[] | undefined
  /** Returns a text node's value, `'\n'` for a line break, or undefined for any other node. */
  textOf(node: N): string | undefined
  withText(node: N, value: string): N
}

/** A part of a paragraph: a run of inline nodes, or an embed that is shown as a block. */
export type Piece<N, E> = {run: N[]} | {embed: E}

/**
 * Splits a paragraph or cell around the embeds that must be blocks, and drops the white space at each
 * split. The other embeds become spans.
 */
export function layOut<N, E>(
  nodes: readonly N[],
  place: 'paragraph' | 'cell',
  engine: InlineNodes<N, E>
): Array<Piece<N, E>> {
  const {embeds, spanOf, textOf, withText} = engine
  const stacked = place === 'paragraph' && isStack(nodes, engine)
  const pieces: Array<Piece<N, E>> = []
  let run: N[] = []

  function endRun(isBeforeBlock: boolean): void {
    if (isBeforeBlock) trimLast(run, (text) => text.trimEnd())
    if (pieces.length > 0) trimLast(run.reverse(), (text) => text.trimStart()).reverse()
    if (run.length > 0) pieces.push({run})
    run = []
  }
  function trimLast(list: N[], trim: (text: string) => string): N[] {
    while (list.length > 0 && textOf(list.at(-1) as N)?.trim() === '') list.pop()
    const text = list.length > 0 ? textOf(list.at(-1) as N) : undefined
    if (text && trim(text) !== text) list.push(withText(list.pop() as N, trim(text)))
    return list
  }

  for (const node of nodes) {
    const embed = embeds.get(node)
    const inline = embed === undefined ? node : stacked ? undefined : spanOf(embed)
    if (inline !== undefined) {
      run.push(...([inline].flat() as N[]))
      continue
    }
    endRun(true)
    pieces.push({embed: embed as E})
  }
  endRun(false)
  return pieces
}

/** Returns true if there is nothing but embeds, each on a line of its own. */
function isStack<N, E>(nodes: readonly N[], {embeds, textOf}: InlineNodes<N, E>): boolean {
  const shape = nodes.map((node) =>
    embeds.has(node) ? 'e' : (textOf(node) ?? 'x').replace(/\S+/g, 'x')
  )
  return !/x|e[^\r\ne]*e/.test(shape.join(''))
}
