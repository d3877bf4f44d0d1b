import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {rename} from '@blocklink/vault/edit'
import {applyPlan, openVault} from '@blocklink/vault/node'
import {expect, test} from 'vitest'
import {folderOf, writeFiles} from '../../../test/support/folder.js'
import {edited} from './edited.js'

const canvasOf = ({note = 'tea', file = 'tea.md', id = 'hot', picture = 'c.png', tag = 'a'}) =>
  JSON.stringify(
    {
      nodes: [
        {id: 'tea.md', type: 'file', file, subpath: `#^${id}`},
        {
          type: 'text',
          text: `---\r\n"😀" [[${note}#^${id}]] #${tag}\n\n\`[[tea]]\``,
          more: {file: 'tea.md'}
        },
        {type: 'group', background: picture, label: 'tea.md'}
      ],
      edges: [{file: 'tea.md'}]
    },
    undefined,
    '\t'
  )
const files = {'b.canvas': canvasOf({}), 'tea.md': 'Hot ^hot', 'c.png': ''}

test.each([
  ['tea', 'x/A "b"', {note: 'A "b"', file: 'x/A "b".md'}],
  ['tea#^hot', '#^warm', {id: 'warm'}],
  ['c.png', 'img/d.png', {picture: 'img/d.png'}],
  ['#a', '#b', {tag: 'b'}]
])('a canvas follows %s to %s', (from, to, changed) => {
  expect(edited(files, (vault) => rename(vault, from, to))['b.canvas']).toBe(canvasOf(changed))
})

test("on disk, a card's path starts at Obsidian's root, and a change to the canvas is seen", () => {
  const root = folderOf({...files, 'b.canvas': '{}'})
  writeFiles(root, {'../.obsidian/app.json': '{}'})
  const vault = openVault(root)
  expect(rename(vault, 'tea', 'pot').changes).toHaveLength(1)
  writeFiles(root, {'b.canvas': canvasOf({file: 'notes/tea.md'})})
  applyPlan(vault, rename(vault, 'tea', 'pot'))
  expect(readFileSync(join(root, 'b.canvas'), 'utf8')).toBe(
    canvasOf({note: 'pot', file: 'notes/pot.md'})
  )
})

test('a card finds its file in another Unicode form', () => {
  const notes = {'b.canvas': canvasOf({file: 'thé.md'.normalize('NFD')}), 'thé.md': ''}
  expect(edited(notes, (vault) => rename(vault, 'thé', 'pot'))['b.canvas']).toBe(
    canvasOf({file: 'pot.md'})
  )
})

test('a canvas that is not JSON is left, and listed', () => {
  const plan = rename(
    openVault(folderOf({'tea.md': '', 'b.canvas': '{"file": "tea.md"'})),
    'tea',
    'pot'
  )
  expect(plan.changes).toHaveLength(1)
  expect(plan.unchanged).toMatchObject([{path: 'b.canvas', line: 1}])
})
