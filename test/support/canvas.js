const box = {x: 0, y: 0, width: 200, height: 100}

/** Notes with a canvas that hides `CANARY` in every way, and that `index.md` links to. */
export const canvasNotes = {
  'index.md': '---\ntitle: Home\n---\n[[board.canvas]]',
  'open.md': '---\ntitle: Open\n---\nOpen',
  'CANARY plan.md': '---\ntitle: Plan\ndraft: true\n---\nPlan',
  'board.canvas': JSON.stringify({
    nodes: [
      {id: '1', type: 'file', file: 'CANARY plan.md', subpath: '#CANARY', ...box},
      {id: '2', type: 'file', file: 'open.md', ...box},
      {id: '3', type: 'text', text: 'See %%CANARY%%[[CANARY plan|this]] and [[open]]', ...box},
      {id: '4', type: 'text', text: '%%\nCANARY\n%%\n[that](CANARY%20plan.md)', ...box},
      {id: '5', type: 'group', label: 'Ideas %%CANARY%%', background: 'gone/CANARY.png', ...box}
    ],
    edges: [{id: '6', fromNode: '1', toNode: '2', label: 'leads to %%CANARY%%'}]
  })
}

/** What is published of that canvas. */
export const publishedBoard = {
  nodes: [
    {id: '1', type: 'text', text: '', ...box},
    {id: '2', type: 'file', file: 'open.md', ...box},
    {id: '3', type: 'text', text: 'See this and [[open]]', ...box},
    {id: '4', type: 'text', text: 'that', ...box},
    {id: '5', type: 'group', label: 'Ideas', ...box}
  ],
  edges: [{id: '6', fromNode: '1', toNode: '2', label: 'leads to'}]
}

/** The canvases among a site's files, parsed. */
export const canvasesIn = (site) =>
  Object.entries(site).flatMap(([path, text]) => (path.endsWith('.canvas') ? JSON.parse(text) : []))
