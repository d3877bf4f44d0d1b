import {spawnSync} from 'node:child_process'
import {expect, test} from 'vitest'
import {folderOf} from '../../../test/support/folder.js'
import {blocklink} from './in-process.js'
import {bin} from './run.js'

const files = {
  'tea.md': '---\nminutes: 3\n---\n# Tea\n\n#recipe\n\n## How, and why\n\nBoil.\nPour.',
  'bread.md': '---\nminutes: 40\n---\n#recipe #slow [[tea]]',
  'diary.md': '---\nprivate: true\n---\n#recipe [[tea]]',
  '.foam/queries/slow.yaml': 'name: Slow ones\nfilter: "#slow"',
  '../all.yml': 'format: count'
}
const query = (...args) => blocklink(folderOf(files), 'query', '--root', 'notes', ...args)

test.each([
  [[], 'slow\n'],
  [['#recipe'], 'bread\nTea\n'],
  [['#recipe', '--exclude', 'tea.md'], 'bread\n'],
  [['slow'], 'bread\n'],
  [['TABLE minutes FROM #recipe SORT minutes'], 'File\tminutes\ntea.md\t3\nbread.md\t40\n'],
  [['list from [[]]', '--current', 'tea'], 'bread.md\n'],
  [['all.yml'], '2\n'],
  [['filter: {links_to: $current}', '--current', 'tea'], 'bread\n'],
  [['*', '--sort', 'properties.minutes', '--limit', '1', '--select', 'path'], '/tea.md\n'],
  [
    ['/\\.md/', '--select', 'tags,section[How, and why]'],
    'tags\tHow, and why\nrecipe, slow\t\nrecipe\tBoil. Pour.\n'
  ]
])('query %j', async (args, stdout) => {
  expect(await query(...args)).toEqual({status: 0, stdout, stderr: ''})
})

test('as JSON, and from standard input', () => {
  const {stdout} = spawnSync(
    process.execPath,
    [bin, 'query', '-', '-f', 'json', '-r', folderOf(files)],
    {
      input: 'filter: "[[bread]]"\nselect: [properties.minutes, properties.none, tags]',
      encoding: 'utf8'
    }
  )
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    count: 1,
    notes: [
      {path: 'tea.md', fields: {'properties.minutes': 3, 'properties.none': null, tags: ['recipe']}}
    ]
  })
})

test.each([
  [['filter: {tga: a}'], 'There is no filter "tga"'],
  [['filter: {links_to: $current}'], 'Name one with --current'],
  [['*', '--current', 'diary'], 'no published note "diary"'],
  [['fast'], '"fast" is no filter, file or saved query']
])('query %j is refused', async (args, message) => {
  expect(await query(...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message)
  })
})

test('`check` reports the problems of queries, bases and canvases at their lines', async () => {
  const card = {id: 'a', type: 'text', text: '[[nowhere]]'}
  const root = folderOf({
    'a.md': '[[Map.canvas]] [[Shelf.base]]\n\n```dataview\nLIST\nWHERE lenght(a)\n```',
    'Map.canvas': `{"nodes": [\n${JSON.stringify(card)}]}`,
    'Shelf.base': 'views:\n  - type: map',
    'Unlinked.canvas': JSON.stringify({nodes: [card]})
  })
  const {stdout} = await blocklink(root, 'check', 'notes', '--format', 'json')
  expect(
    JSON.parse(stdout).diagnostics.map(({path, line, code}) => `${path}:${line} ${code}`)
  ).toEqual(['Map.canvas:2 missing-note', 'Shelf.base:2 unsupported-query', 'a.md:5 bad-query'])
})
