import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {createVault} from '@blocklink/vault'
import MarkdownIt from 'markdown-it'
import markdownItBlocklink from 'markdown-it-blocklink'
import rehypeStringify from 'rehype-stringify'
import remarkBlocklink from 'remark-blocklink'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {engines} from './support/engines.js'
import {folderOf, writeFiles} from './support/folder.js'
import {linksOf, parse, textOf} from './support/html.js'

const notes = new Map([
  ['a', 'Tea ![[b#^j]] ^t\n\nNot this'],
  ['b', 'and jam [[#^k]] ^j\n\nNor this ^k'],
  ['draft', '---\ndraft: true\n---\nCANARY']
])
const sync = {
  resolve: (name) => (notes.has(name) ? {path: name, url: `/n/${name}`} : undefined),
  read: ({path}) => notes.get(path)
}
const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value))
const async = {
  resolve: (name) => later(sync.resolve(name)),
  read: (target) => later(sync.read(target))
}

describe.each(Object.entries(engines))('%s', (_, create) => {
  test.each([
    ['synchronous', sync],
    ['asynchronous', async]
  ])('a %s resolver over a Map gets block embeds', async (_, resolver) => {
    const seen = []
    const render = create({resolver, onDiagnostic: ({code}) => seen.push(code)})
    const {html, result} = await render('![[a#^t]] [[a#^no]] ![[draft]]', 'page')
    expect(textOf(parse(html))).toBe('Teaandjamkadraft')
    expect(linksOf(parse(html))).toEqual([
      ['k', '/n/b#^k'],
      ['a', '/n/a']
    ])
    expect(seen).toEqual(['missing-block', 'private-target'])
    expect(result.dependencies.sort()).toEqual(['a', 'b', 'draft'])
  })

  test('`from` and `page` differ inside an embed, and a plain link reads nothing', async () => {
    const calls = []
    const resolver = {
      resolve: (name, context) => calls.push([name, context]) && sync.resolve(name),
      read: (target) => calls.push(target.path) && sync.read(target)
    }
    await create({resolver})('![[a#^t]] [[draft]]', 'page')
    expect(calls).toContainEqual(['b', {from: 'a', page: 'page'}])
    expect(calls).not.toContain('draft')
  })

  test('without `read`, fragments go unchecked and embeds are links', async () => {
    const {html, result} = await create({resolver: {resolve: sync.resolve}})(
      '![[a#^No]] [[a#My Head]]'
    )
    expect(linksOf(parse(html))).toEqual([
      ['a', '/n/a#^no'],
      ['a>MyHead', '/n/a#my-head']
    ])
    expect(result.diagnostics).toEqual([])
  })

  test('with no resolver, names are default URLs and the note embeds its own blocks', async () => {
    const {html} = await create({base: '/x'})(
      '[[Sub/My Note#^B]] [[Node.js]] ![[p.png]] [y](a.md)\n\n![[#^t]]\n\nTea ^t'
    )
    expect(linksOf(parse(html)).map(([, href]) => href)).toEqual([
      '/x/sub/my-note/#^b',
      '/x/nodejs/',
      'a.md'
    ])
    expect(html).toContain('src="/x/p.png"')
    expect(textOf(parse(html))).toMatch(/TeaTea$/)
  })

  test('a resolver that fails fails the page', async () => {
    const resolver = {resolve: () => Promise.reject(new Error('no database'))}
    await expect(create({resolver})('[[a]]')).rejects.toThrow('no database')
  })

  test('the result has blocks, links and files', async () => {
    const root = folderOf({'a.md': '![[b]] ^x', 'b.md': 'B'})
    const {result} = await create({root})('Tea ^T\n\n![[a#^x|y]] [[no]]', join(root, 'page.md'))
    expect(result).toMatchObject({
      blocks: [{id: 't', line: 1, column: 5}],
      links: [
        {
          name: 'a',
          fragment: '^x',
          label: 'y',
          embed: true,
          line: 3,
          column: 1,
          target: 'a.md',
          url: '/a/#%5Ex'
        },
        {name: 'no', embed: false, target: undefined}
      ],
      dependencies: [join(root, 'a.md'), join(root, 'b.md')]
    })
  })

  test('lines count from the top of the file when a host has cut the front matter', async () => {
    const root = folderOf({'page.md': '---\na: b\n---\n\nOne\n[[no]]'})
    const {result} = await create({root})('One\n[[no]]', join(root, 'page.md'))
    expect(result.diagnostics).toMatchObject([{path: 'page.md', line: 6, column: 1}])
  })

  test('functions choose labels, URLs and privacy', async () => {
    const root = folderOf({'a.md': '---\nslug: z\n---', 'b.md': '---\nteam: true\n---'})
    const {html} = await create({
      root,
      label: ({name}, target) => `${name}:${target?.title}`,
      url: (_, {frontMatter, url}) => `${url}${frontMatter.slug}`,
      isPrivate: (_, {frontMatter}) => frontMatter.team
    })('[[a]] [[b]]')
    expect(linksOf(parse(html))).toEqual([['a:a', '/a/z']])
    expect(html).toContain('b:undefined')
  })

  test('strict makes a diagnostic fatal', async () => {
    const render = create({resolver: createVault(), strict: true})
    await expect(render('[[no]]')).rejects.toThrow('There is no note "no"')
    await expect(render('Fine')).resolves.toBeTruthy()
  })

  test('a long-lived processor follows the disk', async () => {
    const root = folderOf({'a.md': 'one'})
    const render = create({root})
    const text = async () =>
      textOf(parse((await render('![[a]] ![[Bee]]', join(root, 'page.md'))).html))
    expect(await text()).toBe('oneBee')
    writeFiles(root, {'a.md': 'two'})
    expect(await text()).toBe('twoBee')
    writeFiles(root, {'sub/b.md': '---\nalias: Bee\n---\nbuzz'})
    expect(await text()).toBe('twobuzz')
    writeFiles(root, {'a.md': '---\ndraft: true\n---\ntwo'})
    expect(await text()).toBe('abuzz')
    rmSync(join(root, 'sub'), {recursive: true})
    expect(await text()).toBe('aBee')
  })

  test('options that cannot work are refused', async () => {
    const use = async (options) => create(options)('a')
    await expect(use({root: '/no/such/folder'})).rejects.toThrow('no such folder')
    await expect(use({root: '.', resolver: sync})).rejects.toThrow('not both')
    await expect(use({resolver: sync, exclude: ['x']})).rejects.toThrow(
      '`exclude` works with `root`'
    )
  })
})

test('remark is synchronous with a synchronous resolver, and reports on the file', () => {
  const file = unified()
    .use(remarkParse)
    .use(remarkBlocklink, {resolver: createVault({files: {'a.md': 'Tea\n[[no]] ^t'}})})
    .use(remarkRehype)
    .use(rehypeStringify)
    .processSync({path: 'page.md', value: '![[a#^t]] [[gone]]'})
  expect(String(file)).toContain('<span class="blocklink-embed">Tea')
  expect(file.messages).toMatchObject([
    {
      ruleId: 'missing-note',
      source: 'blocklink',
      file: 'page.md',
      line: 1,
      column: 11,
      fatal: false
    },
    {file: 'a.md', line: 2, reason: 'In "a.md": There is no note "no"'}
  ])
})

test('markdown-it names the way out when it meets a promise', () => {
  const md = new MarkdownIt().use(markdownItBlocklink, {resolver: async})
  expect(() => md.render('[[a]]')).toThrow(/promise.*preload/)
})

test.each(['remark', 'rehype', 'satteri', 'markdown-it 15'])(
  '%s makes the calls of each depth together',
  async (name) => {
    const waiting = []
    let rounds = 0
    function later(value) {
      if (waiting.length === 0) {
        setImmediate(() => {
          rounds++
          for (const resolve of waiting.splice(0)) resolve()
        })
      }
      return new Promise((resolve) => waiting.push(() => resolve(value)))
    }
    const resolver = {
      resolve: (path) => later(path.startsWith('none') ? null : {path, url: `/${path}`}),
      read: ({path}) => later(path.startsWith('in') ? `[[none-${path}]]` : `![[in-${path}]]`)
    }
    const page = Array.from({length: 20}, (_, at) => `![[n${at}]]`).join('\n\n')
    const {html} = await engines[name]({resolver})(page, 'page.md')
    expect(html.match(/blocklink-missing/g)).toHaveLength(20)
    // Each of the two depths takes a round to resolve and one to read, and the last links take one.
    expect(rounds).toBe(5)
  }
)
