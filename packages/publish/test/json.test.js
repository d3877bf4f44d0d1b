import {expect, test} from 'vitest'
import {published} from './support.js'

const files = {
  'a.md': [
    '---\ntags: One, two/x\n---\n# Ay\n\n## Why',
    '- First. Tea is *hot*, e.g. [[b#^t|this]] says so! Last. ^i\n  - Nested [[b#Deep]]',
    '![[b#^t]] [[#^i]] [[no]] #one #three/four #12 `#code` a#b \\#c',
    '| `</script>` |\n| - |\n| See [b](b.md) |'
  ].join('\n\n'),
  'b.md': 'Tea ^t\n\n## Deep\n\n```\ncode\n```\n^c\n\n![[p.png]] #ONE',
  'p.png': '',
  'unused.png': ''
}
const a = {path: 'a.md', url: '/a/', title: 'Ay'}
const b = {path: 'b.md', url: '/b/', title: 'b'}

test('backlinks have their source block, their target and their sentence', async () => {
  const item = {...a, url: '/a/#%5Ei', block: 'i', heading: 'Why'}
  const section = {...a, url: '/a/#why', heading: 'Why'}
  const tea = {...b, url: '/b/#%5Et', block: 't'}
  expect((await published(files)).json('backlinks')).toEqual({
    version: 1,
    backlinks: [
      {
        from: {...item, line: 8},
        to: tea,
        embed: false,
        sentence: 'Tea is hot, e.g. this says so!',
        start: 17,
        end: 21
      },
      {
        from: {...item, line: 9},
        to: {...b, url: '/b/#deep', heading: 'Deep'},
        embed: false,
        sentence: 'Nested b > Deep',
        start: 7,
        end: 15
      },
      {
        from: {...section, line: 11},
        to: tea,
        embed: true,
        sentence: 'b i no #one #three/four #12 `#code` a#b #c',
        start: 0,
        end: 1
      },
      {from: {...section, line: 15}, to: b, embed: false, sentence: 'See b', start: 4, end: 5}
    ]
  })
})

test('routes, blocks, the graph, tags and search text', async () => {
  const {json, site} = await published(files)
  expect(json('routes')).toEqual({
    version: 1,
    pages: [a, b],
    attachments: [{path: 'p.png', url: '/p.png'}]
  })
  expect(json('blocks')).toEqual({
    version: 1,
    blocks: [
      {
        path: 'a.md',
        id: 'i',
        url: '/a/#%5Ei',
        type: 'item',
        line: 8,
        text: 'First. Tea is hot, e.g. this says so! Last. Nested b > Deep'
      },
      {path: 'b.md', id: 't', url: '/b/#%5Et', type: 'paragraph', line: 1, text: 'Tea'},
      {path: 'b.md', id: 'c', url: '/b/#%5Ec', type: 'code', line: 5, text: 'code'}
    ]
  })
  expect(json('graph')).toEqual({
    version: 1,
    nodes: [a, b],
    edges: [{from: 'a.md', to: 'b.md', links: 3, embeds: 1}]
  })
  expect(json('tags')).toEqual({
    version: 1,
    tags: [
      {tag: 'One', paths: ['a.md', 'b.md']},
      {tag: 'three/four', paths: ['a.md']},
      {tag: 'two/x', paths: ['a.md']}
    ]
  })
  expect(json('search').pages[1]).toEqual({...b, tags: ['ONE'], text: 'Tea\nDeep\n#ONE'})
  expect(json('search').pages[0].text).toContain('</script>')
  expect(site['blocklink/search.json']).not.toContain('<')
})

test('a very long sentence is cut around its link', async () => {
  const {json} = await published({
    'a.md': `${'word '.repeat(200)}[[b]]${' word'.repeat(200)}`,
    'b.md': ''
  })
  expect(json('backlinks').backlinks[0].sentence).toMatch(/^….{140,150} b .{140,150}…$/)
})

test('an embed of a block that is missing is a backlink to its own note', async () => {
  const {json} = await published({'a.md': '![[b#^x]] ![[c#^x]]', 'b.md': '', 'c.md': ''})
  expect(json('backlinks').backlinks.map(({to}) => to)).toEqual([
    {path: 'b.md', url: '/b/', title: 'b'},
    {path: 'c.md', url: '/c/', title: 'c'}
  ])
})

test('a footnote that nothing calls is not searched, describes no page and makes no backlink', async () => {
  const {json, site} = await published(
    {
      'a.md': '[^draft]: Dropped [[b]]\n\n    > Nested ![[b]]\n\nText[^b]\n\n[^b]: Called [[b]]',
      'b.md': ''
    },
    {target: 'html'}
  )
  expect(json('search').pages[0].text).toBe('Text\nCalled b')
  expect(json('backlinks').backlinks.map(({sentence}) => sentence)).toEqual(['Called b'])
  expect(Object.keys(site).filter((path) => /Dropped|Nested/.test(site[path]))).toEqual([])
})
