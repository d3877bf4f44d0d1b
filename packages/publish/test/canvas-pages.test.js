import {select, selectAll} from 'hast-util-select'
import {expect, test} from 'vitest'
import {parse} from '../../../test/support/html.js'
import {pageWith, places, published, wordsOf} from './support.js'

const card = (id, x, y, more) => ({id, x, y, width: 200, height: 100, ...more})
const canvasOf = (nodes, edges = []) =>
  `{"nodes":[\n${nodes.map((node) => JSON.stringify(node)).join(',\n')}\n],"edges":${JSON.stringify(edges)}}`
const map = canvasOf(
  [
    card('a', 0, 0, {type: 'text', text: 'The **harbour** of [[Town]]\n```\nopen', color: '4'}),
    card('b', 0, 200, {type: 'file', file: 'Town.md', subpath: '#Market'}),
    card('c', 400, 0, {type: 'file', file: 'boat.png'}),
    card('d', 400, 200, {type: 'link', url: 'https://tides.example/'}),
    card('e', 400, 400, {type: 'text', text: '[[Nowhere]] `= this.file.name`'}),
    card('f', 400, 600, {type: 'file', file: 'Gone.md'}),
    {id: 'g', type: 'group', label: 'Coast', x: -20, y: -20, width: 240, height: 400}
  ],
  [{id: '1', fromNode: 'a', toNode: 'b', label: 'feeds', color: '#123456'}]
)
const files = {
  'Map.canvas': map,
  'Town.md': 'Intro\n\n## Market\n\nFish.\n\n## Church\n\nBells.',
  'boat.png': 'B'
}

test('a linked canvas has a page that lists its cards by group, and its file stays at its URL', async () => {
  const {tree, site, json} = await pageWith('[[Map.canvas]]', files)
  expect(select('a', tree).properties.href).toBe('/map-canvas/')
  const page = select('main', parse(site['map-canvas/index.html']))
  expect(selectAll('.blocklink-canvas > ul > li', page).map(wordsOf)).toEqual([
    'Coast → feeds: Town The harbour of Town open Town Market Fish.',
    '',
    'https://tides.example/',
    'Nowhere Map.canvas',
    'This card is not published.'
  ])
  expect(select('[data-card="0"]', page).properties).toMatchObject({
    dataBox: '0 0 200 100',
    dataColor: '4'
  })
  expect(select('img', page).properties.src).toBe('/boat.png')
  expect(selectAll('iframe', page)).toEqual([])
  expect(JSON.parse(site['Map.canvas']).nodes).toHaveLength(7)
  expect(json('backlinks').backlinks.filter(({to}) => to.path === 'Town.md')[0].from.url).toBe(
    '/map-canvas/'
  )
  expect(site['blocklink/search/terms-0.json']).toContain('"harbour"')
})

test("a problem is reported at its card's line in the canvas", async () => {
  const {diagnostics} = await pageWith('![[Map.canvas]]', files)
  expect(places(diagnostics)).toEqual([
    'Map.canvas:6:1 missing-note',
    'Map.canvas:7:1 missing-note'
  ])
})

test('a canvas may have a card of the note that embeds it', async () => {
  const canvas = canvasOf([card('a', 0, 0, {type: 'file', file: 'q.md'})])
  const {tree, diagnostics} = await pageWith('![[Map.canvas]]', {'Map.canvas': canvas})
  expect(selectAll('.blocklink-canvas', tree)).toHaveLength(1)
  expect(diagnostics).toEqual([])
})

test('a note keeps a URL that the page of a canvas would have', async () => {
  const {json} = await pageWith('[[Map.canvas]]', {'Map.canvas': '', 'map canvas.md': 'Mine'})
  expect(json('routes').pages.map(({url}) => url)).toEqual([
    '/map-canvas-1/',
    '/map-canvas/',
    '/q/'
  ])
})

test.each([
  ['only a private note', {'a.md': '---\nprivate: true\n---\n![[Map.canvas]]'}],
  ['only front matter', {'a.md': '---\nmap: "[[Map.canvas]]"\n---'}],
  ['only a comment', {'a.md': '%% [[Map.canvas]] %%'}],
  [
    'only itself',
    {'Map.canvas': canvasOf([card('a', 0, 0, {type: 'text', text: 'harbour [[Map.canvas]]'})])}
  ]
])('a canvas that %s links to is not published', async (_, more) => {
  const {site} = await published({...files, ...more}, {target: 'html'})
  expect(Object.keys(site).filter((path) => /harbour|boat/.test(path + site[path]))).toEqual([])
})

test('with the switch off, a canvas is a link to its file, and no page loads a script for it', async () => {
  const {tree, site} = await pageWith('![[Map.canvas]]', files, {views: {canvas: false}})
  expect(select('a', tree).properties.href).toBe('/Map.canvas')
  expect(Object.keys(site).filter((path) => /map-canvas|views/.test(path))).toEqual([])
})
