import {createVault} from '@blocklink/vault'
import {graph, sync} from '@blocklink/vault/edit'
import {expect, test} from 'vitest'
import {engines} from '../../../test/support/engines.js'
import {linksOf, parse} from '../../../test/support/html.js'
import {edited} from './edited.js'

const section = (...parts) =>
  ['<!-- blocklink:start -->', ...parts, '<!-- blocklink:end -->'].join('\n\n')
const files = {
  'a.md':
    '---\ntitle: "[A]"\n---\n[[b c#Top|B]] [[b c#^t]] [[secret]] [[gone]] [[x]]\n\n- [x] done\n',
  'sub/b c.md': '# Top\r\n\r\nTea ^t',
  'secret.md': '---\ndraft: true\ntitle: CANARY\n---\n[[b c]]\n',
  'x.md': ''
}

test('it writes backlinks and definitions, and no published note names a private one', () => {
  expect(edited(files, sync)).toEqual({
    'a.md': `${files['a.md']}\n${section('[b c#Top|B]: ./sub/b%20c.md#top\n[b c#^t]: ./sub/b%20c.md#%5Et')}\n`,
    'sub/b c.md':
      `# Top\n\nTea ^t\n\n${section('**Backlinks**', '- [\\[A\\]](../a.md)')}`.replaceAll(
        '\n',
        '\r\n'
      ),
    'secret.md': `${files['secret.md']}\n${section('**Backlinks**', '- [\\[A\\]](./a.md)', '[b c]: ./sub/b%20c.md')}\n`,
    'x.md': section('**Backlinks**', '- [\\[A\\]](./a.md)')
  })
})

test('a renderer with no plugin then has the links', async () => {
  const {html} = await engines.remark(false)(edited(files, sync)['a.md'])
  expect(linksOf(parse(html)).map(([, href]) => href)).toEqual([
    './sub/b c.md#top',
    './sub/b c.md#^t'
  ])
})

test('a second run changes nothing, its links do not count, and it can take all back', () => {
  const synced = edited(files, sync)
  const vault = createVault({files: synced})
  expect(sync(vault).changes).toEqual([])
  expect(graph(vault)).toEqual(graph(createVault({files})))
  expect(vault.backlinks('a.md')).toEqual([])
  expect(edited(synced, (other) => sync(other, {backlinks: false, definitions: false}))).toEqual(
    files
  )
})

test('it owns only what stands between its comments, outside code', () => {
  const around = (text) => `\`\`\`\n${section('code')}\n\`\`\`\n\n${text}\n\nMine\n`
  const after = edited({'a.md': around(section('stale')), 'b.md': '[x](a.md)'}, sync)
  expect(after['a.md']).toBe(around(section('**Backlinks**', '- [b](./b.md)')))
})

test.each(['```\nopen', '<!-- open', 'Text\n\n%% open'])(
  'a note that ends in %j is skipped',
  (note) => {
    const {changes, skipped} = sync(createVault({files: {'a.md': note, 'b.md': '[x](a.md)'}}))
    expect(changes).toEqual([])
    expect(skipped).toMatchObject([{path: 'a.md', code: 'unclosed-block'}])
  }
)

test('a %% in a title closes no comment', () => {
  const synced = edited({'a.md': '5%% of [[b]]', 'b.md': '# 9%% off\n\n[[a]]'}, sync)
  const vault = createVault({files: synced})
  expect(graph(vault).counts.links).toBe(2)
  expect(sync(vault).changes).toEqual([])
})
