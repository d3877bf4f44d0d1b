import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {createHost} from '@blocklink/host'
import {obsidian} from '@blocklink/obsidian'
import {expect, test} from 'vitest'
import {folderOf, writeFiles} from '../../../test/support/folder.js'

function hostOver(files, options) {
  const root = folderOf(files)
  const log = []
  return {root, log, host: createHost({root, log: (line) => log.push(line), ...options})}
}

test('pages are the published notes, and one that is private by accident is reported', () => {
  const files = {
    'a.md': '[[d]]',
    'b.md': '---\ndraft: true\n---',
    'c.md': '---\ndraft: ture\n---',
    'd.md': '',
    'e.png': ''
  }
  const {host, root, log} = hostOver(files, {isPublished: (path) => path !== 'd.md'})
  expect(host.pages()).toEqual([{path: 'a.md', file: join(root, 'a.md'), url: '/a/'}])
  expect(log).toEqual([expect.stringMatching(/c\.md:2:1 bad-front-matter/)])
  expect(host.inspect('a.md').diagnostics).toMatchObject([{code: 'private-target'}])
  expect(
    ['a.md', 'b.md', 'd.md', 'e.png', 'no.md'].filter((path) => host.isPublished(path))
  ).toEqual(['a.md', 'e.png'])
})

test('a privacy option that has no effect is logged', () => {
  expect(hostOver({'a.md': ''}, {exclude: ['Jurnal']}).log).toEqual([
    expect.stringContaining('Jurnal')
  ])
})

test.each([
  ['an embedded block is edited', {'b.md': 'Jam ^x\n\nOther'}, true],
  ['an embedded note turns private', {'b.md': '---\ndraft: true\n---\nTea ^x\n\nOther'}, true],
  ['a missing note appears', {'new.md': ''}, true],
  ['a linked note moves to another URL', {'c.md': '---\npermalink: /z/\n---'}, true],
  ['text that is not embedded is edited', {'b.md': 'Tea ^x\n\nMore', 'c.md': 'More'}, false]
])('when %s, the cache key changes only if the page does', (_, edit, changes) => {
  const {host, root} = hostOver({
    'a.md': '![[b#^x]] [[c]] [[new]]',
    'b.md': 'Tea ^x\n\nOther',
    'c.md': ''
  })
  const before = host.cacheKey('a.md')
  writeFiles(root, edit)
  expect(host.cacheKey('a.md') !== before).toBe(changes)
})

test('a page uses the attachments of its embeds too, and only published ones are copied', () => {
  const canvas = JSON.stringify({nodes: [{id: '1', type: 'text', text: 'Shown %%hidden%%'}]})
  const files = {
    'a.md': '![[b]] ![[x/no.png]]',
    'b.md': '![[p.png]] [[c.canvas]]',
    'p.png': 'P',
    'c.canvas': canvas,
    'x/no.png': ''
  }
  const {host, root} = hostOver(files, {exclude: ['x']})
  expect(host.inspect('a.md')).toMatchObject({
    embeds: ['b.md'],
    attachments: [
      {path: 'p.png', url: '/p.png', isImage: true},
      {path: 'c.canvas', url: '/c.canvas', isImage: false}
    ]
  })
  const out = (name) => join(root, '../site', name)
  for (const path of ['p.png', 'c.canvas']) host.copyAttachment(path, out(path))
  expect(readFileSync(out('p.png'), 'utf8')).toBe('P')
  expect(JSON.parse(readFileSync(out('c.canvas'), 'utf8')).nodes[0].text.trim()).toBe('Shown')
  for (const path of ['x/no.png', 'b.md'])
    expect(() => host.readAttachment(path)).toThrow('not a published attachment')
})

test('`override` changes what notes say for links and for keys alike', () => {
  const override = (vault) => ({read: (target) => vault.read(target).replace('{{id}}', '^x')})
  const {host} = hostOver({'a.md': '[[b#^x]]', 'b.md': 'Tea {{id}}'}, {override})
  expect(host.inspect('a.md')).toMatchObject({links: [{url: '/b/#%5Ex'}], diagnostics: []})
})

test.each([
  ['<p id="^x">', 0],
  ['<p id=&#x5e;x>', 0],
  ['<template></template><a name="^x">', 0],
  ['<p>', 1],
  ['<!-- <p id="^x">', 1],
  ['<textarea><p id="^x">', 1],
  ['<template><template></template><p id="^x">', 1],
  [undefined, 0]
])('a link into the finished page %j has %i problems', (html, count) => {
  const {host} = hostOver({'a.md': 'See [[b#^x]]', 'b.md': 'Tea ^x'})
  const pages = {'a.md': '<a href="../b/#%5Ex">', 'b.md': html}
  const expected = {path: 'a.md', line: 1, column: 5, code: 'unsure-link'}
  expect(host.checkPages((path) => pages[path])).toMatchObject(Array(count).fill(expected))
})

test('a recorded link is checked by its own id, and one that its page does not have is not', () => {
  const {host} = hostOver({'a.md': '[[b#Step 2.1]]', 'b.md': '# Step 2.1'})
  const check = () =>
    host.checkPages((path) => (path === 'a.md' ? '<a href="/b/#step-2.1">' : '<h1>'))
  expect(check()).toEqual([])
  const link = {
    name: 'b',
    fragment: 'Step 2.1',
    target: 'b.md',
    url: '/b/#step-2.1',
    line: 1,
    column: 1
  }
  host.record('a.md', {links: [link], diagnostics: []})
  expect(check()).toMatchObject([{message: expect.stringContaining('"step-2.1"')}])
})

test('a problem is logged once until a reset, and fails a strict build at its end', () => {
  const seen = []
  const {host, log} = hostOver(
    {'a.md': '[[no]]'},
    {strict: true, onDiagnostic: (one) => seen.push(one)}
  )
  const {diagnostics} = host.inspect('a.md')
  host.report([...diagnostics, ...diagnostics])
  expect([log.length, seen]).toEqual([1, diagnostics])
  expect(() => host.finish()).toThrow('There is no note "no"')
  host.reset('a.md')
  expect(() => host.finish()).not.toThrow()
})

test('bad arguments get a clear error', () => {
  expect(() => createHost({})).toThrow('needs `root`')
  expect(() => hostOver({}).host.inspect('no.md')).toThrow('There is no note "no.md"')
})

test.each([
  ['an indented block', '!!! note\n\n    ![[b]]'],
  ['an HTML block', '<div markdown>\n![](b.md)\n</div>'],
  ['a fence', '```{note}\n![[b]]\n```'],
  ['an embedded note', '![[c]]']
])('the cache key covers an embed in %s, which a plugin may render', (_, page) => {
  const {host, root} = hostOver({
    'a.md': page,
    'b.md': 'Tea',
    'c.md': 'Term\n\n:   A\n\n    ![[b]]'
  })
  const before = host.cacheKey('a.md')
  writeFiles(root, {'b.md': '---\ndraft: true\n---\nTea'})
  expect(host.cacheKey('a.md')).not.toBe(before)
})

test('an attachment that only the parser of the site finds is listed once its page is recorded', () => {
  const files = {'a.md': '!!! note\n\n    ![[p.png]] ![[x/no.png]]', 'p.png': '', 'x/no.png': ''}
  const {host, root} = hostOver(files, {exclude: ['x']})
  expect(host.inspect('a.md').attachments).toEqual([])
  const dependencies = [join(root, 'p.png'), join(root, 'x/no.png')]
  host.record('a.md', {links: [], diagnostics: [], dependencies})
  expect(host.inspect('a.md').attachments).toEqual([{path: 'p.png', url: '/p.png', isImage: true}])
})

test('two notes with one URL are reported', () => {
  const {host, log} = hostOver({'My Tea.md': '', 'my-tea.md': ''})
  host.pages()
  expect(log).toEqual([expect.stringMatching(/my-tea\.md:1:1 duplicate-url "My Tea\.md"/)])
})

test('with the preset, a comment uses no attachment and makes no backlink, and templates get no page', () => {
  const files = {
    '.obsidian/templates.json': '{"folder": "Forms"}',
    'Forms/day.md': '',
    'a.md': '%% [[b]] [[draft.pdf]] %%',
    'b.md': '',
    'draft.pdf': ''
  }
  const {host} = hostOver(files, {preset: obsidian()})
  expect(host.pages().map(({path}) => path)).toEqual(['a.md', 'b.md'])
  expect(host.inspect('a.md').attachments).toEqual([])
  expect(host.vault.backlinks('b.md')).toEqual([])
})
