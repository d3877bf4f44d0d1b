// The files of a site that are made of no one note.
import {join} from 'node:path'
import {publish} from '@blocklink/publish'
import {selectAll} from 'hast-util-select'
import {expect, test} from 'vitest'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'
import {parse} from '../../../test/support/html.js'
import {published} from './support.js'

const base = 'https://example.com/x/'
const notes = {
  'a.md':
    '---\ntitle: A & <b>\ndate: 2026-01-02\naliases: [Old a, shared, b, ../up]\n---\nFirst words. #t/u',
  'b.md':
    '---\ndate: 2026-03-04T05:06:07+01:00\ndescription: About b\naliases: [shared]\n---\nText',
  'c.md': '---\ndate: soon\n---\nUndated',
  '404.md': 'Lost'
}
const textsIn = (xml, tag) => selectAll(tag, parse(xml)).map(({children}) => children[0].value)

test('with a full base there are a sitemap, a feed and canonical links', async () => {
  const {site} = await published(notes, {target: 'html', base})
  expect(textsIn(site['sitemap.xml'], 'loc').sort()).toEqual(
    ['a', 'b', 'c', 'tags', 'tags/t', 'tags/t/u'].map((route) => `${base}${route}/`)
  )
  const entries = (tag) => textsIn(site['feed.xml'], `entry ${tag}`)
  expect(entries('title')).toEqual(['b', 'A & <b>'])
  expect(entries('published')).toEqual(['2026-03-04T04:06:07.000Z', '2026-01-02T00:00:00.000Z'])
  expect(entries('summary')).toEqual(['About b', 'First words. #t/u'])
  for (const part of [
    `<link rel="canonical" href="${base}a/">`,
    `<meta property="og:url" content="${base}a/">`,
    '<meta property="og:title" content="A &amp; &lt;b&gt;">',
    'src="/x/blocklink/search.js"'
  ])
    expect(site['a/index.html']).toContain(part)
})

test('without one there are none', async () => {
  const {site} = await published(notes, {target: 'html', base: '/x/'})
  expect(Object.keys(site).filter((path) => path.endsWith('.xml'))).toEqual([])
  expect(site['a/index.html']).not.toMatch(/canonical|og:url/)
})

test('an alias redirects only where its URL is free, and it is that of one note', async () => {
  const {site} = await published(notes, {target: 'html'})
  expect(Object.keys(site).filter((path) => site[path].includes('http-equiv="refresh"'))).toEqual([
    'old-a/index.html'
  ])
})

test('the files that a user has put in the output folder stay', async () => {
  const root = folderOf(notes)
  const out = join(root, '../site')
  const own = Object.fromEntries(
    ['404.html', 'feed.xml', 'sitemap.xml', 'tags', 'old-a/index.html'].map((path) => [
      path,
      'Mine'
    ])
  )
  writeFiles(out, own)
  await publish({root, out, base})
  expect(readFolder(out)).toMatchObject({...own, 'a/index.html': expect.stringContaining('First')})
})

test('a stylesheet that is not there is an error', async () => {
  await expect(published(notes, {target: 'html', stylesheet: 'a.md'})).rejects.toThrow(
    'names no CSS file among the notes: "a.md"'
  )
})

test.each(['html', 'starlight', 'hugo', 'markdown', 'client'])(
  'nothing private is in the name or the text of any file of %s',
  async (target) => {
    const hidden = (flag) =>
      `---\n${flag}\ntitle: CANARY\ndescription: CANARY\ndate: 2027-01-01\ntags: [CANARY, t/CANARY, t]\naliases: [CANARY-alias]\nsource: CANARY\n---\nCANARY [[a]] ![[CANARY.png]] ^canary`
    const query = (yaml) => `\`\`\`foam-query\n# CANARY\n${yaml}\n\`\`\`\n^q${yaml.length}\n\n`
    const {site} = await published(
      {
        ...notes,
        'CANARY/CANARY.md': hidden('private: true'),
        'excluded/CANARY-2.md': hidden('draft: false'),
        'CANARY.png': 'CANARY',
        'd.md': `---\ndate: 2026-05-05\nsource: "[[CANARY|a source]]"\ndescription: Fine %%CANARY%%\n---\n%%CANARY #CANARY%% [[CANARY|this]]\n\n${[
          'select: [title, path, folder, tags, aliases, blocks, properties, body]',
          'filter: "[[a]]"',
          'filter: {links_to: CANARY}'
        ]
          .map(query)
          .join('')}`
      },
      {target, base, exclude: ['excluded/**'], properties: ['source']}
    )
    // Two targets keep a note's front matter as it is written.
    const texts = Object.entries(site).map(([path, text]) => [
      path,
      /hugo|markdown/.test(target) ? text.replace('[[CANARY|a source]]', '') : text
    ])
    expect(texts.filter((file) => /canary/i.test(file.join(' '))).map(([path]) => path)).toEqual([])
    expect(texts.join()).toContain('First words')
  }
)

test('a description shows the words of its links', async () => {
  const {site} = await published(
    {'a.md': '---\ndescription: With [[b]] and [[CANARY|Ann]].\n---'},
    {target: 'html'}
  )
  expect(site['a/index.html']).toContain('<meta name="description" content="With b and Ann.">')
})
