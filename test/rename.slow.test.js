import {Linker} from '@blocklink/linker/internal'
import {inspect} from '@blocklink/note/internal'
import {createVault} from '@blocklink/vault'
import {anchor, blocks, rename, sync} from '@blocklink/vault/edit'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {edited} from '../packages/vault/test/edited.js'
import {runs, vault} from './support/generate.js'

const vaults = vault({markers: true, links: true, embeds: true})
const timeout = 3_600_000

/** For each link of each note: its file, and the line of the block or heading that it names. */
function targetsOf(files, original = (path) => path) {
  const linker = new Linker({resolver: createVault({files})})
  const {vault: methods} = linker
  const notes = Object.keys(files).filter((path) => path.endsWith('.md'))
  const placeOf = ({target, fragment}) => {
    const outline = methods.note(target)?.outline
    const block = fragment?.startsWith('^')
      ? outline?.named.get(fragment.slice(1).toLowerCase())
      : outline?.headings[outline.headingIndex.find(fragment ?? '')]?.block
    return `${target && original(target)}:${fragment ? block?.line : ''}`
  }
  // A link in the heading that it names is a part of the text that a renaming replaces.
  const isOwn = (link) =>
    link.fragment === 'Head' && !link.name && placeOf(link).endsWith(`:${link.line}`)
  const linksIn = (path) => inspect(linker, methods.note(path)).links.filter((link) => !isOwn(link))
  return Object.fromEntries(notes.map((path) => [original(path), linksIn(path).map(placeOf)]))
}

const renamings = fc.constantFrom(
  ['/a', 'Sub/Deep/new name', 'a.md', 'Sub/Deep/new name.md'],
  ['/a', 'Sub/b', 'a.md', 'Sub/b.md'],
  ['/b', 'Other/C', 'b.md', 'Other/C.md'],
  ['Sub/C', '/C', 'Sub/C.md', 'C.md'],
  ['/p.png', 'Sub/q.png', 'p.png', 'Sub/q.png'],
  ['Sub/', 'Other/Deep/', 'Sub/', 'Other/Deep/'],
  ['a#^a', 'a#^fresh'],
  ['b#^b', 'b#^fresh'],
  ['a#Head', 'a#Fresh title'],
  ['secret#Head', 'secret#Fresh']
)

test('renaming there and back keeps every target at each step', {timeout}, () => {
  fc.assert(
    fc.property(vaults, renamings, (files, [from, to, path, moved]) => {
      let there
      try {
        there = edited(files, (notes) => rename(notes, from, to))
      } catch (error) {
        fc.pre(!/has no (?:block|heading)/.test(error.message))
        throw error
      }
      const before = targetsOf(files)
      // A link that led nowhere has no target to keep.
      const expectSame = (after) => {
        for (const [note, links] of Object.entries(before)) {
          const kept = (list) =>
            list.map((link, index) => (links[index]?.includes('undefined') ? '' : link))
          expect(kept(after[note]), note).toEqual(kept(links))
        }
      }
      expectSame(
        targetsOf(there, (file) => (file.startsWith(moved) ? file.replace(moved, path) : file))
      )

      let back
      try {
        back = edited(there, (notes) => rename(notes, to, from))
      } catch (error) {
        // The note had that id or heading twice.
        fc.pre(!/is taken in/.test(error.message))
        throw error
      }
      expectSame(targetsOf(back))
    }),
    runs(150)
  )
})

test('an anchor names the block on its line, and leaves the others', {timeout}, () => {
  fc.assert(
    fc.property(vaults, fc.nat(), (files, pick) => {
      const line = (pick % files['a.md'].split('\n').length) + 1
      const named = (notes) =>
        blocks(createVault({files: notes}), 'a').map(({id, type, text}) => ({id, type, text}))
      let plan
      try {
        plan = anchor(createVault({files}), 'a', line)
      } catch (error) {
        fc.pre(!/no block at|No marker can/.test(error.message))
        throw error
      }
      const after = named(edited(files, () => plan))
      expect(after.map(({id}) => id)).toContain(plan.id)
      expect(after).toEqual(expect.arrayContaining(named(files)))
    }),
    runs(100)
  )
})

test('sync settles in one run, and changes no target', {timeout}, () => {
  fc.assert(
    fc.property(vaults, (files) => {
      const synced = edited(files, sync)
      const notes = createVault({files: synced})
      expect(sync(notes).changes).toEqual([])
      for (const path of notes.paths())
        expect(notes.links(path)).toEqual(createVault({files}).links(path))
      for (const path of ['a.md', 'b.md', 'Sub/C.md'])
        expect(synced[path]).not.toMatch(/canary|secret\.md/)
    }),
    runs(30)
  )
})
