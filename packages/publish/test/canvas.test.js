import {publish} from '@blocklink/publish'
import {openLiveSite} from '@blocklink/publish/internal/live'
import {check} from '@blocklink/vault/edit'
import {openVault} from '@blocklink/vault/node'
import {expect, onTestFinished, test} from 'vitest'
import {canvasesIn, canvasNotes, publishedBoard} from '../../../test/support/canvas.js'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'
import {places, published} from './support.js'

const withCard = (card) => JSON.stringify({nodes: [{id: '1', ...card}]}, undefined, 1)

test.each(['html', 'markdown', 'starlight', 'hugo'])(
  '%s publishes a canvas without comments or private paths',
  async (target) => {
    const {site, diagnostics} = await published(canvasNotes, {target})
    expect(canvasesIn(site)).toEqual([publishedBoard])
    expect(JSON.stringify(site)).not.toContain('CANARY')
    expect(diagnostics.map(({code}) => code)).toContain('private-target')
  }
)

test('so does the live site', async () => {
  const live = await openLiveSite({root: folderOf(canvasNotes), onReport() {}, onError() {}})
  onTestFinished(live.close)
  expect(JSON.parse((await live.find('board.canvas')).bytes)).toEqual(publishedBoard)
})

test('a canvas with nothing to hide keeps its bytes, until a note on it turns private', async () => {
  const canvas = withCard({type: 'file', file: 'notes/a.md'})
  const {site, root, out} = await published({
    'a.md': '',
    'b.md': '[[c.canvas]]',
    'c.canvas': canvas
  })
  expect(site['c.canvas']).toBe(canvas)
  writeFiles(root, {'a.md': '---\nprivate: true\n---'})
  await publish({root, out, target: 'markdown'})
  expect(canvasesIn(readFolder(out))).toEqual([{nodes: [{id: '1', type: 'text', text: ''}]}])
})

test("a card's path starts at a vault inside the folder too", async () => {
  const {site} = await published({
    'vault/a.md': '[[c.canvas]]',
    'vault/boards/c.canvas': withCard({type: 'file', file: 'a.md'})
  })
  expect(canvasesIn(site)).toMatchObject([{nodes: [{file: 'a.md'}]}])
})

test('the problems of a linked canvas are reported, by `check` too', async () => {
  const {site, root, diagnostics} = await published({
    'a.md': '[[broken.canvas]] [[open.canvas]] [[empty.canvas]]',
    'broken.canvas': '<<<<<<< HEAD\n{"nodes": [{"text": "%%CANARY%%"}]}',
    'open.canvas': withCard({type: 'text', text: '%% CANARY'}),
    'empty.canvas': '',
    'unlinked.canvas': '{'
  })
  const expected = ['broken.canvas:1:1 unreadable-file', 'open.canvas:1:1 unclosed-comment']
  expect([places(diagnostics), places(check(openVault(root)))]).toEqual([expected, expected])
  expect(JSON.stringify(site)).not.toContain('CANARY')
  expect(site['empty.canvas']).toBe('')
})
