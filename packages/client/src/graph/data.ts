import {readData} from '../dom.js'

/** What is read of `graph.json`. */
export interface GraphData {
  nodes: Array<{path: string; url: string; title: string}>
  edges: Array<{from: string; to: string}>
}

/** A note or a tag. */
export interface GraphNode {
  title: string
  /** A tag has none on a site that makes no pages for tags. */
  url: string | undefined
  isTag: boolean
  /** The positions of the nodes that it is linked with. */
  neighbours: number[]
}

export interface Graph {
  nodes: GraphNode[]
  edges: Array<[number, number]>
}

export async function loadGraph(withTags: boolean): Promise<Graph> {
  type Tags = {tags: Array<{tag: string; url?: string; paths: string[]}>}
  const data = await readData<GraphData>('graph.json')
  const {tags} = withTags ? await readData<Tags>('tags.json') : {tags: []}
  const positions = new Map(data.nodes.map(({path}, index) => [path, index]))
  const nodes: GraphNode[] = data.nodes.map(({title, url}) => ({
    title,
    url,
    isTag: false,
    neighbours: []
  }))
  const edges: Graph['edges'] = []

  function join(from: number | undefined, to: number | undefined): void {
    if (from === undefined || to === undefined) return
    edges.push([from, to])
    nodes[from]?.neighbours.push(to)
    nodes[to]?.neighbours.push(from)
  }
  for (const {from, to} of data.edges) join(positions.get(from), positions.get(to))
  for (const {tag, url, paths} of tags) {
    const index = nodes.push({title: `#${tag}`, url, isTag: true, neighbours: []}) - 1
    for (const path of paths) join(index, positions.get(path))
  }
  return {nodes, edges}
}
