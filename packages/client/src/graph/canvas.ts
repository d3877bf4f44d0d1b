import type {Graph} from './data.js'

/** How the graph is seen: scaled by `k`, and then moved. */
export interface View {
  x: number
  y: number
  k: number
}

/** More lines than this are a blur, and take longer to draw than a frame lasts. */
const maxLines = 4000
const maxLabels = 70

/** Draws a graph, and finds the node under a point. */
export class GraphCanvas {
  readonly graph: Graph
  /** The x and y of each node in turn. */
  positions: Float32Array = new Float32Array()
  view: View = {x: 0, y: 0, k: 1}
  /** The node that stands out, with its neighbours. */
  marked: number | undefined
  readonly #canvas: HTMLCanvasElement
  readonly #current: number
  /** The nodes that have most links come first, since they get their labels first. */
  readonly #byWeight: number[]
  #frame = 0

  constructor(canvas: HTMLCanvasElement, graph: Graph, current: number) {
    this.#canvas = canvas
    this.graph = graph
    this.#current = current
    this.#byWeight = [...graph.nodes.keys()].sort(
      (left, right) => this.#radiusOf(right) - this.#radiusOf(left)
    )
  }

  /** Where a node is on the canvas. */
  pointOf(node: number): [number, number] {
    const {positions, view} = this
    return [
      (positions[2 * node] ?? 0) * view.k + view.x,
      (positions[2 * node + 1] ?? 0) * view.k + view.y
    ]
  }

  nodeAt([x, y]: [number, number]): number | undefined {
    let best: {node: number; distance: number} | undefined
    for (const node of this.#byWeight) {
      const [nodeX, nodeY] = this.pointOf(node)
      const distance = Math.hypot(nodeX - x, nodeY - y) - this.#radiusOf(node)
      if (distance < (best?.distance ?? 5)) best = {node, distance}
    }
    return best?.node
  }

  /** The view that shows all nodes. */
  fitting(): View {
    const {clientWidth: width, clientHeight: height} = this.#canvas
    const reach = [1, 1]
    for (const [index, value] of this.positions.entries())
      reach[index % 2] = Math.max(reach[index % 2] ?? 0, Math.abs(value))
    const k = Math.min((width / 2 - 30) / (reach[0] ?? 1), (height / 2 - 30) / (reach[1] ?? 1), 1.6)
    return {x: width / 2, y: height / 2, k}
  }

  redraw(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0
      this.#draw()
    })
  }

  #radiusOf(node: number): number {
    const links = this.graph.nodes[node]?.neighbours.length ?? 0
    return Math.max((4 + Math.sqrt(links)) * Math.min(this.view.k, 1.2), 1.5)
  }

  #draw(): void {
    const canvas = this.#canvas
    const context = canvas.getContext('2d') as CanvasRenderingContext2D
    canvas.width = canvas.clientWidth * devicePixelRatio
    canvas.height = canvas.clientHeight * devicePixelRatio
    if (this.positions.length === 0) return
    context.scale(devicePixelRatio, devicePixelRatio)
    // The stylesheet gives the colours of text, of notes and of tags by these.
    const {color, accentColor, caretColor} = getComputedStyle(canvas)
    const {graph, marked} = this
    const near =
      marked === undefined ? undefined : [marked, ...(graph.nodes[marked]?.neighbours ?? [])]
    const shown = (near ?? this.#byWeight).filter((node) => this.#isInView(node))

    const stride = Math.ceil(graph.edges.length / maxLines)
    this.#drawLines(
      context,
      graph.edges.filter((_, index) => index % stride === 0),
      color,
      near ? 0.05 : 0.14
    )
    if (near)
      this.#drawLines(
        context,
        near.map((node) => [marked as number, node]),
        accentColor,
        0.7
      )
    const colorOf = (node: number): string =>
      node === this.#current ? color : graph.nodes[node]?.isTag ? caretColor : accentColor
    if (near)
      this.#drawNodes(
        context,
        this.#byWeight.filter((node) => this.#isInView(node)),
        colorOf,
        0.2
      )
    this.#drawNodes(context, shown, colorOf, 1)
    this.#drawLabels(
      context,
      near || !shown.includes(this.#current) ? shown : [this.#current, ...shown],
      color
    )
  }

  #isInView(node: number): boolean {
    const [x, y] = this.pointOf(node)
    const {width, height} = this.#canvas
    return (
      x > -20 && y > -20 && x < width / devicePixelRatio + 20 && y < height / devicePixelRatio + 20
    )
  }

  #drawLines(
    context: CanvasRenderingContext2D,
    edges: Graph['edges'],
    color: string,
    opacity: number
  ): void {
    Object.assign(context, {
      strokeStyle: color,
      globalAlpha: opacity,
      lineWidth: 1 / devicePixelRatio
    })
    // Thin lines, each by itself, are drawn far sooner than one path of them all.
    for (const [from, to] of edges) {
      context.beginPath()
      context.moveTo(...this.pointOf(from))
      context.lineTo(...this.pointOf(to))
      context.stroke()
    }
  }

  #drawNodes(
    context: CanvasRenderingContext2D,
    nodes: number[],
    colorOf: (node: number) => string,
    opacity: number
  ): void {
    context.globalAlpha = opacity
    for (const node of nodes) {
      context.fillStyle = colorOf(node)
      context.beginPath()
      context.arc(...this.pointOf(node), this.#radiusOf(node), 0, 2 * Math.PI)
      context.fill()
    }
  }

  /** As many as have room. */
  #drawLabels(context: CanvasRenderingContext2D, nodes: number[], color: string): void {
    const halo = getComputedStyle(this.#canvas.closest('dialog') ?? this.#canvas).backgroundColor
    Object.assign(context, {
      fillStyle: color,
      strokeStyle: halo,
      lineWidth: 3,
      lineJoin: 'round',
      font: '12px system-ui, sans-serif',
      textAlign: 'center'
    })
    const taken: Array<{x: number; y: number; half: number}> = []
    for (const node of nodes.slice(0, 6 * maxLabels)) {
      const title = this.graph.nodes[node]?.title.slice(0, 40) ?? ''
      const [x, center] = this.pointOf(node)
      const [y, half] = [
        center + this.#radiusOf(node) + 13,
        context.measureText(title).width / 2 + 8
      ]
      if (
        taken.some(
          (other) => Math.abs(other.y - y) < 20 && Math.abs(other.x - x) < other.half + half
        )
      )
        continue
      context.strokeText(title, x, y)
      context.fillText(title, x, y)
      if (taken.push({x, y, half}) === maxLabels) return
    }
  }
}
