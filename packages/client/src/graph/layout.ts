// Lays the graph out, in a worker: one step takes 50 ms for 6,000 notes, which a page cannot spare.
import {
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type Simulation,
  type SimulationNodeDatum
} from 'd3-force'

/** A graph to lay out, or a node that the reader holds at a place or lets go. */
export type Order =
  {count: number; edges: Array<[number, number]>} | {node: number; at: [number, number] | undefined}

let nodes: SimulationNodeDatum[] = []
let simulation: Simulation<SimulationNodeDatum, undefined> | undefined

self.onmessage = ({data}: MessageEvent<Order>) => {
  if ('node' in data) {
    Object.assign(nodes[data.node] ?? {}, {fx: data.at?.[0], fy: data.at?.[1]})
    simulation?.alphaTarget(data.at ? 0.15 : 0).restart()
    return
  }
  nodes = Array.from({length: data.count}, () => ({}))
  const links = data.edges.map(([source, target]) => ({source, target}))
  simulation = forceSimulation(nodes)
    .alphaDecay(0.04)
    .force('links', forceLink(links).distance(60))
    .force('apart', forceManyBody().strength(-220).theta(1.2))
    // Notes with no link would drift off.
    .force('x', forceX().strength(0.06))
    .force('y', forceY().strength(0.08))
    .on('tick', () => postMessage(Float32Array.from(nodes.flatMap(({x = 0, y = 0}) => [x, y]))))
}
