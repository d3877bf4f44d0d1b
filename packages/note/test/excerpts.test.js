import {IndexCache, Indexer} from '@blocklink/linker/internal'
import {Note, outlineOfNote} from '@blocklink/note/internal'
import {expect, test} from 'vitest'

test('excerpts are cached for a limited number of notes, and cut again afterwards', () => {
  const indexer = new Indexer({index: outlineOfNote}, new IndexCache(2))
  const [tea, jam, rye] = ['Tea', 'Jam', 'Rye'].map(
    (name) => new Note(`${name}.md`, {data: `Intro\n\n${name} ^a`}, Infinity)
  )
  const cut = (note) => indexer.excerpt(note, {fragment: '^a', title: true})

  const first = cut(tea)
  cut(jam)
  expect(cut(tea)).toBe(first)

  cut(rye)
  expect(cut(tea)).not.toBe(first)
  expect(cut(tea).markdown).toBe(first.markdown)
  expect(first.markdown).toContain('Tea')
})
