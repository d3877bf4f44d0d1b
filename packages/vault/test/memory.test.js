import {createVault} from '@blocklink/vault'
import {expect, test} from 'vitest'

function watched(files) {
  const vault = createVault({files})
  const changes = []
  const stop = vault.subscribe((change) => changes.push(change))
  return {vault, changes, stop, affected: () => changes.at(-1).affected}
}

test('it resolves and reads', () => {
  const vault = createVault({files: new Map([['Sub/My Note.md', '# Title\r\nA']]), base: 'x'})
  const target = vault.resolve('my note')
  expect(target).toMatchObject({path: 'Sub/My Note.md', url: '/x/sub/my-note/', title: 'Title'})
  expect(vault.read(target)).toBe('# Title\nA')
})

test('a private target gives away nothing but its path', () => {
  const vault = createVault({
    files: {'a.md': '---\ntitle: CANARY\npermalink: CANARY\ndraft: true\n---'}
  })
  expect(vault.resolve('a').private).toBe(true)
  expect(JSON.stringify(vault.resolve('a'))).not.toContain('CANARY')
})

test('Windows paths are the same paths', () => {
  const vault = createVault({
    files: {'a\\faq.md': 'A', 'z\\faq.md': 'Z', '.\\z\\page.md': '[[faq]]'}
  })
  expect(vault.paths()).toEqual(['a/faq.md', 'z/faq.md', 'z/page.md'])
  expect(vault.resolve('faq', {from: 'z\\page.md'}).path).toBe('z/faq.md')
  expect(vault.resolve('..\\a\\faq', {from: 'z\\page.md'}).path).toBe('a/faq.md')
  vault.delete('z\\faq.md')
  expect(vault.links('z\\page.md')[0].target).toBe('a/faq.md')
})

test('links and backlinks', () => {
  const vault = createVault({
    files: {'a.md': '`[[b]]` [x](b.md) [y](https://example.com)\n![[b#^c]] [[no]]', 'b.md': ''}
  })
  expect(vault.links('a.md').map(({target}) => target)).toEqual(['b.md', 'b.md', undefined])
  expect(vault.backlinks('b.md')).toMatchObject([
    {from: 'a.md', syntax: 'markdown', embed: false, line: 1, column: 9},
    {from: 'a.md', syntax: 'wikilink', embed: true, fragment: '^c', line: 2, column: 1}
  ])
})

const files = {
  'a.md': 'A ^x',
  'embeds.md': '![[a]]',
  'outer.md': '![[embeds]]',
  'links.md': '[[a#^x]]',
  'shows.md': '![[links]]',
  'waits.md': '[[Bee]]'
}
const everyUser = ['embeds.md', 'links.md', 'outer.md', 'shows.md']

test('new text affects only the pages that show it', () => {
  const {vault, affected} = watched(files)
  vault.set('a.md', 'B ^x')
  expect(affected()).toEqual(['a.md', 'embeds.md', 'outer.md'])
})

test.each(['A ^y', '---\ndraft: true\n---\nA ^x', '# Title\nA ^x'])(
  '%j affects links too',
  (text) => {
    const {vault, affected} = watched(files)
    vault.set('a.md', text)
    expect(affected()).toEqual(['a.md', ...everyUser])
  }
)

test('a new note, or a new alias, affects the links that waited for it', () => {
  const {vault, affected} = watched(files)
  vault.set('sub/bee.md', '')
  expect(affected()).toEqual(['sub/bee.md', 'waits.md'])
  vault.delete('sub/bee.md')
  expect(affected()).toEqual(['waits.md'])
  vault.set('z.md', '---\nalias: Bee\n---')
  expect(affected()).toEqual(['waits.md', 'z.md'])
  vault.set('z.md', '')
  expect(vault.resolve('Bee')).toBeUndefined()
})

test('a rename is one change', () => {
  const {vault, changes, stop} = watched(files)
  vault.rename('a.md', 'Bee.md')
  vault.set('Bee.md', files['a.md'])
  stop()
  vault.delete('waits.md')
  expect(changes).toEqual([
    {paths: ['a.md', 'Bee.md'], affected: ['Bee.md', ...everyUser, 'waits.md']}
  ])
  expect(() => vault.rename('Bee.md', 'links.md')).toThrow('exists')
  expect(() => vault.set('../x.md', '')).toThrow('not inside the vault')
})
