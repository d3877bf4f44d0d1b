import {appendFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {select, selectAll} from 'hast-util-select'
import {beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {root} from '../../scripts/workspace.js'
import {canvasesIn, canvasNotes, publishedBoard} from '../support/canvas.js'
import {readFolder} from '../support/folder.js'
import {parse} from '../support/html.js'
import {siteFaults} from '../support/site.js'
import {expectBlockLinksToLand, filesWith} from './support/example.js'
import {expectSameSite} from './support/harm.js'
import {png} from './support/images.js'
import {expectCommentNotice, expectObsidianSite, obsidianNotes} from './support/obsidian.js'
import {freePort, installExample, Project} from './support/project.js'

let example
const eleventy = 'node ../node_modules/@11ty/eleventy/cmd.cjs'
const svg = (text) => `<svg xmlns="http://www.w3.org/2000/svg"><title>${text}</title></svg>`
const layout = `<!doctype html><html><head><title>t</title></head><body><div id="content">{{ content | safe }}</div>
<aside>{% for link in backlinks %}<a href="{{ link.url | url }}">{{ link.title }}</a>{% endfor %}</aside></body></html>`

/** A site in a folder of the example, whose packages it shares. `setup` is the body of its config. */
function siteOf(name, setup, files) {
  const site = new Project(join(example.folder, name))
  const out = join(site.folder, '_site')
  const write = (entries) => {
    for (const [path, text] of Object.entries(entries)) {
      mkdirSync(dirname(join(site.folder, path)), {recursive: true})
      writeFileSync(join(site.folder, path), text)
    }
  }
  write({
    'package.json': '{"type": "module"}',
    '_includes/page.njk': layout,
    '_data/layout.json': '"page.njk"',
    ...(setup && {
      'eleventy.config.js': `import {HtmlBasePlugin, IdAttributePlugin, InputPathToUrlTransformPlugin} from '@11ty/eleventy'
import {eleventyImageTransformPlugin} from '@11ty/eleventy-img'
import markdownIt from 'markdown-it'
import anchor from 'markdown-it-anchor'
import blocklink from 'eleventy-plugin-blocklink'
export default function (config) {${setup}}`
    }),
    ...files
  })
  const html = (page) => readFileSync(join(out, page, 'index.html'), 'utf8')
  const all = (page, selector, key) =>
    selectAll(selector, parse(html(page), false)).map(({properties}) => properties[key])
  return Object.assign(site, {
    out,
    write,
    html,
    all,
    has: (path) => existsSync(join(out, path)),
    build: (flags = '') => site.run(`${eleventy} ${flags}`),
    links: (page) => all(page, '#content a:not(.blocklink-source)', 'href'),
    backlinks: (page) => all(page, 'aside a', 'href')
  })
}

/** Start a dev server that only this machine can reach. `get` gives a page's text, or its status. */
async function serveDev(project, command) {
  const port = await freePort()
  // Eleventy has no option for the address.
  const loopback = join(example.folder, 'loopback.cjs')
  writeFileSync(
    loopback,
    `const {Server} = require('node:net')
const {listen} = Server.prototype
Server.prototype.listen = function (first, ...rest) {
  return listen.call(this, {port: first.port ?? first, host: '127.0.0.1'}, ...rest)
}`
  )
  const server = project.start(`${command} --port=${port}`, {
    NODE_OPTIONS: `--require "${loopback}"`
  })
  onTestFinished(() => server.stop())
  const get = async (path) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`)
    return response.ok ? response.text() : String(response.status)
  }
  await expect.poll(server.output, {timeout: 60_000}).toContain('Server at')
  return {
    get,
    output: server.output,
    poll: (path) => expect.poll(() => get(path), {timeout: 30_000})
  }
}

beforeAll(async () => {
  example = await installExample('eleventy')
  await example.run(
    'npm install --no-audit --no-fund --prefer-offline markdown-it-anchor@10 @11ty/eleventy-img@6'
  )
})

describe('the example', () => {
  let out
  let log
  beforeAll(async () => {
    out = join(example.folder, '_site')
    log = await example.run('npm run build -- --pathprefix=/notes/')
  })

  test('has no dead link, marker, draft or diagnostic', () => {
    expect(siteFaults(out, '/notes/')).toEqual([])
    expect(filesWith(out, 'rest for half an hour')).toContain('index.html')
    expect(filesWith(out, 'surprise cake')).toEqual([])
    expect(log).not.toContain('[blocklink]')
  })

  test('lists backlinks', () => {
    const page = parse(readFileSync(join(out, 'Pantry/index.html'), 'utf8'), false)
    expect(selectAll('aside a', page).map((a) => [a.properties.href, a.children[0].value])).toEqual(
      [
        ['/notes/Recipes/Flatbread/', 'Flatbread'],
        ['/notes/', 'Kitchen notes']
      ]
    )
  })

  test('block links land on their blocks, a highlighted one too', async () => {
    const page = parse(readFileSync(join(out, 'Recipes/Flatbread/index.html'), 'utf8'), false)
    expect(select('[id="^scale"] .token', page)).toBeDefined()
    await expectBlockLinksToLand(out, {base: '/notes/'})
  })

  test('is what the guide shows', () => {
    const read = (path) => readFileSync(join(root, path), 'utf8')
    expect(read('docs/eleventy.md')).toContain(read('examples/eleventy/eleventy.config.js'))
    const [backlinks] = /{% if backlinks[\s\S]*?{% endif %}/.exec(
      read('examples/eleventy/_includes/note.njk')
    )
    expect(read('docs/eleventy.md')).toContain(backlinks)
  })

  test('stays fresh in the dev server, though its notes lie outside the project', async () => {
    const {poll, output} = await serveDev(example, 'npm run dev -- --incremental')
    const file = join(example.vault, 'Pantry.md')
    const text = `${readFileSync(file, 'utf8').replace('Oldest', 'Eldest')}\n![[Spices]]\n`
    // The server may be up before its watcher has reached a folder outside the project.
    const save = () => {
      if (!output().includes('File changed')) writeFileSync(file, text)
      return output()
    }
    await expect.poll(save, {interval: 1000, timeout: 30_000}).toContain('File changed')
    await poll('/').toContain('Eldest')
    await poll('/Pantry/').toContain('Eldest')
    writeFileSync(join(example.vault, 'Spices.md'), 'Cumin')
    await poll('/Pantry/').toContain('Cumin')
    const template = join(example.folder, '_includes/note.njk')
    writeFileSync(template, readFileSync(template, 'utf8').replace('>Home<', '>Start<'))
    await poll('/').toContain('>Start<')
    writeFileSync(file, text.replace('title:', 'draft: true\ntitle:'))
    await poll('/').not.toContain('Eldest')
    await poll('/Pantry/').toBe('404')
  })
})

describe('a site with one line in a CommonJS config', () => {
  let site
  let log
  const hidden = [
    'draft',
    'marked',
    'unwritten',
    'ignored',
    'untracked',
    'skipped',
    'wip/a',
    'dropped'
  ]
  const secret = (head = '') =>
    `---\n${head}\ntitle: CANARY\n---\nCANARY [[tea]] ![[secret.svg]] ^a`

  beforeAll(async () => {
    site = siteOf('plain', undefined, {
      'package.json': '{}',
      'eleventy.config.js': `module.exports = (config) => {
  config.addPlugin(require('eleventy-plugin-blocklink'))
  config.ignores.add('skipped.md')
  config.addPreprocessor('mine', '*', (data) => (data.drop ? false : undefined))
  config.addPassthroughCopy('generated')
  config.addPairedShortcode('md', (text) => library.render(text))
  let library
  config.amendLibrary('md', (md) => { library = md })
}`,
      '.eleventyignore': 'ignored.md\nattic',
      '.gitignore': 'untracked.md\ngenerated/',
      'index.md':
        '[[tea#^a]] [[50% & what?]] [[computed]] [[Published]] [[about.njk]] [md](tea.md#^a)',
      'tea.md':
        '---\npermalink: /drinks/green.html\npath: other.md\n---\nGreen ^a\n\n![[used é.svg]] [[tea]]',
      '50% & what?.md': '---\ntitle: <b>\n---\n[[computed]] [[computed]]',
      'posts/computed.md': 'Text',
      'posts/posts.json': '{"permalink": "/blog/{{ page.fileSlug }}/"}',
      'Published.md': '---\npermalink: obsidian/publish\n---\n![[computed]]',
      'about.njk': 'About SOURCE{# #}',
      'hiding.md': [...hidden.map((name) => `![[${name}]]`), '![[old.svg]] [[layout.json]]'].join(
        '\n\n'
      ),
      'draft.md': secret('draft: true'),
      'marked.md': secret('publish: "false"'),
      'unwritten.md': secret('permalink: false'),
      'ignored.md': secret(),
      'untracked.md': secret(),
      'skipped.md': secret(),
      'dropped.md': secret('drop: true'),
      'wip/a.md': secret(),
      'wip/wip.json': '{"draft": true}',
      'quoted/quoted.json': '{"private": "true"}',
      'quoted/plan.md': 'CANARY',
      'used é.svg': svg('used'),
      'piece.svg': svg('piece'),
      'unused.svg': svg('CANARY'),
      'secret.svg': svg('CANARY'),
      'attic/old.svg': svg('CANARY'),
      'generated/chart.svg': svg('chart'),
      'indented.md': 'Text\n\n    Indented ^deep\n\n## Twice\n\n## Twice',
      'liquid.md': '---\nname: tea\n---\nSum {{ 1 | plus: 1 }} ^sum\n\n[[{{ name }}]]',
      'traps.md':
        '![[indented#^deep]]\n\n[[indented#Twice]]\n\n![[liquid#^sum]]\n\n![[chart.svg]]\n\n{% md %}![[piece.svg]]{% endmd %}',
      'broken.md': '---\ntitle: Broken\n---\n\nSee [[indentet]]. ^b',
      'twice.md': '![[broken]]\n\n![[broken#^b]]',
      'bare.md': '---\nlayout: false\n---\nBare ^a',
      'own.md': '---\nbacklinks: [{url: /mine/, title: Mine}]\n---\n[[own]]'
    })
    log = await site.build('--quiet')
  })

  test('links lead to the URLs that Eleventy makes', () => {
    expect(site.links('')).toEqual([
      '/drinks/green.html#%5Ea',
      '/50%25%20&%20what%3F/',
      '/blog/computed/',
      '/obsidian/publish/',
      '/about/',
      '/drinks/green.html#%5Ea'
    ])
    expect(siteFaults(site.out)).toEqual(['own/index.html: dead link /mine/'])
    expect(site.has('about.njk')).toBe(false)
  })

  test('what Eleventy does not publish is private, and what is private is not published', () => {
    expect(filesWith(site.out, 'CANARY')).toEqual([])
    expect(site.all('hiding', '.blocklink-missing', 'className')).toHaveLength(hidden.length + 2)
    expect(log.match(/hiding\.md:\d+:\d+ private-target/g)).toHaveLength(hidden.length + 2)
  })

  test('backlinks name each published note once', () => {
    expect(site.backlinks('blog/computed')).toEqual([
      '/50%25%20&%20what%3F/',
      '/obsidian/publish/',
      '/'
    ])
    expect(site.html('blog/computed')).toContain('>&lt;b&gt;</a>')
    expect(site.backlinks('about')).toEqual(['/'])
    expect(readFileSync(join(site.out, 'drinks/green.html'), 'utf8')).toContain(
      '<aside><a href="/">index</a></aside>'
    )
  })

  test('the attachments in use are copied', () => {
    expect(filesWith(site.out, '<svg').sort()).toEqual([
      'generated/chart.svg',
      'piece.svg',
      'used é.svg'
    ])
  })

  test('an indented paragraph is no code, in other notes too', () => {
    expect(site.html('traps')).toContain('<p>Indented</p>')
  })

  test('headings get ids', () => {
    expect(site.all('indented', 'h2', 'id')).toEqual(['twice', 'twice-1'])
    expect(site.links('traps')).toEqual(['/indented/#twice'])
  })

  test('Liquid runs before a page is linked, and not in embeds', () => {
    expect(site.html('liquid')).toContain('Sum 2')
    expect(site.links('liquid')).toEqual(['/drinks/green.html'])
    expect(site.html('traps')).toContain('Sum {{ 1 | plus: 1 }}')
  })

  test('a problem is logged once, with its place in its file', () => {
    expect(log.match(/.*broken\.md.*/g)).toEqual([
      '[11ty] [blocklink] broken.md:5:5 missing-note There is no note "indentet". Did you mean "indented"?'
    ])
  })

  test('pages link the stylesheet, with a layout or without', () => {
    expect(site.all('', 'head link', 'href')).toEqual(['/blocklink.css'])
    expect(site.all('bare', 'link', 'href')).toEqual(['/blocklink.css'])
    expect(readFileSync(join(site.out, 'blocklink.css'), 'utf8')).toContain('.blocklink-embed')
  })

  test('a dry run and JSON output write nothing', async () => {
    rmSync(site.out, {recursive: true})
    await site.build('--dryrun')
    expect(await site.build('--to=json')).toContain('blocklink-embed')
    expect(existsSync(site.out)).toBe(false)
  })
})

describe('beside other plugins', () => {
  const notes = {
    'index.md':
      '[[b#Fish & chips]] [[b#Two#Same]] [[b#About the index]] [[b#Чай]]\n\n![[b#Two]]\n\n![[a.svg]]',
    'b.md': '## Fish & chips\n\n## Same\n\n## Two\n\n### Same\n\n## About the [[index]]\n\n## Чай',
    'a.svg': svg('a')
  }
  const add = 'config.addPlugin(blocklink);'
  const github = ['fish--chips', 'same-1', 'about-the-index', 'чай']
  const anchored = ['fish-%26-chips', 'same-1', 'about-the-index', encodeURI('чай')]

  test.each([
    ['nothing', add, github],
    ['HtmlBasePlugin before', `config.addPlugin(HtmlBasePlugin); ${add}`, github],
    [
      'HtmlBasePlugin in a later plugin',
      `${add} config.addPlugin((c) => c.addPlugin(HtmlBasePlugin))`,
      github
    ],
    [
      'IdAttributePlugin',
      `${add} config.addPlugin(IdAttributePlugin)`,
      ['fish-and-chips', 'same-2', 'about-the-index', 'chay']
    ],
    [
      'IdAttributePlugin with a slugify',
      `config.addPlugin(IdAttributePlugin, {slugify: (text) => 'h' + text.length}); ${add}`,
      ['h12', 'h4-2', 'h15', 'h3-2']
    ],
    ['markdown-it-anchor', `${add} config.amendLibrary('md', (md) => md.use(anchor))`, anchored],
    ['setLibrary', `${add} config.setLibrary('md', markdownIt().use(anchor))`, anchored],
    [
      'markdown-it-anchor and labels',
      `config.addPlugin(blocklink, {label: () => 'x'}); config.amendLibrary('md', (md) => md.use(anchor))`,
      anchored
    ]
  ])('with %s, headings keep their ids and the prefix comes once', async (name, setup, ids) => {
    // The layout's `url` filter would double the prefix under HtmlBasePlugin.
    const page = /HtmlBase/.test(name) ? layout.replace(' | url', '') : layout
    const site = siteOf(name.replaceAll(' ', '-'), setup, {...notes, '_includes/page.njk': page})
    await site.build('--pathprefix=/x/')
    expect(site.links('')).toEqual(ids.map((id) => `/x/b/#${encodeURI(id)}`))
    expect(site.all('', 'img', 'src')).toEqual(['/x/a.svg'])
    expect(site.all('', 'link', 'href')).toEqual(['/x/blocklink.css'])
    expect(site.backlinks('b')).toEqual(['/x/'])
    expect(siteFaults(site.out, '/x/')).toEqual([])
  })

  test('IdAttributePlugin meets no id twice', async () => {
    const note = '---\ntags: post\n---\n## Content\n\n## Intro\n\nText ^a'
    const site = siteOf('ids', `${add} config.addPlugin(IdAttributePlugin)`, {
      'a.md': note,
      'b.md': note,
      'index.njk': '{% for post in collections.post %}{{ post.content | safe }}{% endfor %}'
    })
    await site.build()
    expect(site.all('', 'h2', 'id')).toEqual(['content-2', 'intro', 'content-3', 'intro-2'])
    expect(siteFaults(site.out)).toEqual([])
  })
})

describe('a blog with an image transform', () => {
  const setup = `config.setInputDirectory('content')
    config.setIncludesDirectory('../_includes')
    config.setDataDirectory('../_data')
    config.addPassthroughCopy({public: '/'})
    config.addPassthroughCopy('content/**/*.mp4', {mode: 'html-relative'})
    config.addPlugin(HtmlBasePlugin)
    config.addPlugin(InputPathToUrlTransformPlugin)
    config.addPlugin(eleventyImageTransformPlugin, {formats: ['webp']})
    config.addPlugin(IdAttributePlugin, {selector: 'h2'})
    if (!process.env.OFF) config.addPlugin(blocklink, {stylesheet: false, strict: true})`
  const files = {
    '_includes/page.njk': layout.replace(/<aside>.*<\/aside>/, ''),
    'content/blog/one.md': `## Setup <span eleventy:id-ignore>new</span>

## Same

## Same

### Not selected

![A photo](./photo.png) ![Rooted](/blog/photo.png) <img src="photo.png" alt="Raw"> [film](film.mp4)

[file](./word.md) [route](../done/) [bare](../../files/a.pdf) [public](/files/a.pdf) [layout](#content) x^2`,
    'content/blog/word.md': '---js\nconst title = "How I publish my notes"\n---\nText',
    'content/blog/done.md': '---js\nconst title = "Done"\nconst draft = false\n---\nText',
    'content/blog/photo.png': png(40),
    'content/blog/film.mp4': 'film',
    'content/files/a.pdf': 'not this one',
    'public/files/a.pdf': 'paper',
    'public/img/logo.svg': svg('logo')
  }

  test('is the same without markers or wikilinks', async () => {
    const site = siteOf('harm', setup, files)
    const filesWhen = async (env) => {
      rmSync(site.out, {recursive: true, force: true})
      await site.run(`${eleventy} --pathprefix=/x/`, env)
      return readFolder(site.out)
    }
    expectSameSite(await filesWhen({OFF: '1'}), await filesWhen(), (text) => text)
  })

  test('embeds its posts as they are, and ships no original', async () => {
    const site = siteOf('photos', setup.replace(', strict: true', ''), {
      ...files,
      'content/index.md':
        '![[one]]\n\n![[logo.svg]] ![[photo.png]] [[one#Setup new]] [[one#Not selected]] [[word]] ![[late]] ![[hid]] ![[derived]]',
      'content/late.md': '---js\nconst draft = 1 + 1 === 2\n---\nCANARY',
      'content/hid.md': '---\neleventyComputed:\n  private: true\n---\nCANARY',
      'content/derived.md':
        '---js\n{eleventyComputed: {ready: () => false, draft: (data) => !data.ready}}\n---\nCANARY'
    })
    const log = await site.build('--pathprefix=/x/')
    expect(siteFaults(site.out, '/x/')).toEqual([])
    expect(site.all('blog/one', 'h2, h3', 'id')).toEqual([
      'setup',
      'same',
      'same-2',
      'not-selected'
    ])
    expect(site.links('').slice(-3)).toEqual([
      '/x/blog/one/#setup',
      '/x/blog/one/#not-selected',
      '/x/blog/word/'
    ])
    expect(site.all('', 'img', 'src').map((src) => /webp$|logo\.svg$/.exec(src)?.[0])).toEqual([
      'webp',
      'webp',
      'webp',
      'logo.svg',
      'webp'
    ])
    expect(filesWith(site.out, 'IHDR')).toEqual([])
    expect(filesWith(site.out, 'CANARY')).toEqual([])
    expect(log.match(/(?<=\[blocklink\] \S+ )\S+/g)).toEqual(Array(3).fill('private-target'))
  })

  test('a flag that is computed too late stops the build', async () => {
    const site = siteOf('late', 'config.addPlugin(blocklink)', {
      'a.md': '---\nsecret: true\neleventyComputed:\n  private: "{{ secret }}"\n---\nCANARY'
    })
    await expect(site.build()).rejects.toThrow('eleventyComputed makes "a.md" private too late')
    expect(existsSync(site.out)).toBe(false)
  })
})

describe('options', () => {
  test('`root`, `exclude`, `url` and `stylesheet`', async () => {
    const options = `{root: 'notes', exclude: ['diary'], stylesheet: false,
      url: (path, {url}) => path === 'far.svg' ? 'https://cdn.example' + url : path === 'near.svg' ? '/media' + url : undefined}`
    const site = siteOf('options', `config.addPlugin(blocklink, ${options})`, {
      'index.md': '![[a]]\n\n![[monday]]',
      'notes/a.md': '![[far.svg]] ![[near.svg]]',
      'notes/diary/monday.md': 'CANARY',
      'notes/far.svg': svg('far'),
      'notes/near.svg': svg('near')
    })
    expect(await site.build()).toContain('[blocklink] index.md:3:1 private-target')
    expect(site.all('', 'img', 'src')).toEqual([
      'https://cdn.example/notes/far.svg',
      '/media/notes/near.svg'
    ])
    expect(filesWith(site.out, '<svg')).toEqual(['media/notes/near.svg'])
    expect(filesWith(site.out, 'CANARY')).toEqual([])
    expect(filesWith(site.out, 'blocklink.css')).toEqual([])
  })

  test.each([
    ['strict', 'config.addPlugin(blocklink, {strict: true})', 'index.md:1:1 missing-note'],
    ['outside', "config.addPlugin(blocklink, {root: '../../vault'})", 'Make it the input folder'],
    ['resolver', 'config.addPlugin(blocklink, {resolver: {}})', 'there is no `resolver`'],
    [
      'engine',
      "config.addPlugin(blocklink); config.setLibrary('md', {render: String})",
      'needs markdown-it'
    ]
  ])('%s fails the build with the cause', async (name, setup, message) => {
    await expect(siteOf(name, setup, {'index.md': '[[none]]'}).build()).rejects.toThrow(message)
  })
})

describe('nothing goes stale', () => {
  const notes = {
    'index.md': '---\ntags: post\n---\n![[middle]]\n\n![[later]]',
    'middle.md': '![[source#^a]]',
    'source.md': 'First ![[a.svg]] ^a\n\n[[cited]]',
    'cited.md': 'Cited',
    'other.md': 'Other',
    'apart.md': 'Apart',
    'list.njk':
      '---\neleventyImport: {collections: [post]}\n---\n{% for post in collections.post %}{{ post.content | safe }}{% endfor %}',
    'a.svg': svg('one')
  }

  test.each(['--serve', '--serve --incremental'])('under %s', async (flags) => {
    const site = siteOf(flags.replaceAll(/\W/g, ''), 'config.addPlugin(blocklink)', notes)
    const {get, poll, output} = await serveDev(site, `${eleventy} ${flags}`)
    expect(await get('/')).toContain('First')
    expect(await get('/cited/')).toContain('href="/source/"')

    site.write({'source.md': 'Second ![[a.svg]] ^a\n\n[[other]]'})
    await poll('/').toContain('Second')
    await poll('/list/').toContain('Second')
    await poll('/cited/').not.toContain('href="/source/"')
    await poll('/other/').toContain('href="/source/"')
    const written = output().match(/Writing \S+apart/g)
    expect(written).toHaveLength(flags.includes('incremental') ? 1 : 2)

    site.write({'source.md': '---\npermalink: /moved/\n---\nSecond ![[a.svg]] ^a\n\n[[other]]'})
    await poll('/').toContain('href="/moved/#%5Ea"')
    await poll('/other/').toContain('href="/moved/"')

    site.write({'a.svg': svg('two')})
    await poll('/a.svg').toContain('two')

    site.write({'later.md': 'Arrived'})
    await poll('/').toContain('Arrived')
    await poll('/later/').toContain('<a href="/">')

    for (const head of ['permalink: false', 'draft: true']) {
      site.write({'source.md': 'Third ![[a.svg]] ^a\n\n[[other]]'})
      await poll('/').toContain('Third')
      await poll('/a.svg').toContain('two')
      site.write({'source.md': `---\n${head}\n---\nThird ![[a.svg]] ^a\n\n[[other]]`})
      await poll('/a.svg').toBe('404')
      expect(await get('/other/')).not.toContain('<aside><a')
      expect(filesWith(site.out, 'Third')).toEqual([])
      expect(filesWith(site.out, 'Second')).toEqual([])
    }

    // Eleventy starts no build for a deleted file.
    rmSync(join(site.folder, 'later.md'))
    await expect.poll(output, {timeout: 30_000}).toContain('File deleted')
    site.write({'apart.md': 'Changed'})
    await poll('/').not.toContain('Arrived')
  })

  test('in the incremental builds of a script', async () => {
    const site = siteOf('script', 'config.addPlugin(blocklink)', {
      ...notes,
      'build.mjs': `import {writeFileSync} from 'node:fs'
import Eleventy from '@11ty/eleventy'
const eleventy = new Eleventy()
await eleventy.write()
writeFileSync('source.md', 'Second ^a')
eleventy.setIncrementalFile('source.md')
await eleventy.write()`
    })
    await site.run('node build.mjs')
    expect(site.html('')).toContain('Second')
    expect(site.backlinks('cited')).toEqual([])
  })

  test('when a watch begins with no build', async () => {
    const site = siteOf('resumed', 'config.addPlugin(blocklink)', notes)
    await site.build()
    const {poll} = await serveDev(site, `${eleventy} --serve --incremental --ignore-initial`)
    site.write({'source.md': 'Second ^a'})
    await poll('/').toContain('Second')
    await poll('/cited/').not.toContain('href="/source/"')
  })

  test('a preview says that it leaves out drafts, if the site has no rule for them', async () => {
    const site = siteOf('no-draft-rule', undefined, {
      ...notes,
      'draft.md': '---\ndraft: true\n---\nUnfinished',
      'eleventy.config.js':
        "import blocklink from 'eleventy-plugin-blocklink'\nexport default (config) => void config.addPlugin(blocklink)"
    })
    const {get, output} = await serveDev(site, `${eleventy} --serve`)
    expect(await get('/draft/')).not.toContain('Unfinished')
    expect(output()).toContain('Drafts such as "draft.md" get no page in this preview')
  })

  test('with a library that outlives the config, and drafts on preview', async () => {
    const site = siteOf('reload', undefined, {
      ...notes,
      'draft.md': '---\ndraft: true\n---\nUnfinished',
      'preview.md': '![[draft]]',
      'eleventy.config.js': `import markdownIt from 'markdown-it'
import blocklink from 'eleventy-plugin-blocklink'
export default function (config) {
  config.setLibrary('md', (globalThis.library ??= markdownIt()))
  config.addPreprocessor('drafts', '*', (data) => {
    if (data.draft && process.env.ELEVENTY_RUN_MODE === 'build') return false
  })
  config.addPlugin(blocklink, {idPrefix})
}
var idPrefix = 'old-'
`
    })
    const {get, poll} = await serveDev(site, `${eleventy} --serve`)
    expect(await get('/draft/')).toContain('Unfinished')
    expect(await get('/preview/')).toMatch(/Unfinished.*href="\/draft\/"/s)
    appendFileSync(join(site.folder, 'eleventy.config.js'), "idPrefix = 'new-'\n")
    await poll('/').toContain('#new-a')
    site.write({'source.md': 'Second ^a'})
    await poll('/').toContain('Second')
  })
})

test('a canvas is published without what is private, and an idle `exclude` is warned of', async () => {
  const setup = "config.addPlugin(blocklink, {exclude: ['jornal'], strict: true})"
  const site = siteOf('canvas', setup, canvasNotes)
  const log = await site.build()
  expect(canvasesIn(readFolder(site.out))).toEqual([publishedBoard])
  expect(log).toContain('The exclude pattern "jornal" matches no file')
})

test('a link whose id is not in the finished page is reported, and no other', async () => {
  const site = siteOf('finished', 'config.addPlugin(blocklink)', {
    'a.md': '[[b#^shown]] [[b#^gone]]',
    'b.md': 'Tea ^shown\n\n<template>\n\nJam ^gone\n\n</template>'
  })
  expect((await site.build()).match(/\S+ unsure-link/g)).toEqual([
    expect.stringContaining('a.md:1:14')
  ])
})

test("`obsidian: true` renders Obsidian's Markdown, and no comment reaches an excerpt or a feed", async () => {
  const setup = `config.addPlugin(blocklink, {obsidian: true, strict: true})
config.setFrontMatterParsingOptions({excerpt: true, excerpt_separator: 'and then'})`
  const site = siteOf('obsidian', setup, {
    ...obsidianNotes,
    'feed.njk':
      '{% for one in collections.all %}{{ one.page.excerpt }}{{ one.page.rawInput }}{% endfor %}'
  })
  await site.build()
  expect(site.html('feed')).toContain('Brew')
  expectObsidianSite(readFolder(site.out), 'tea/index.html')
})

test('without that option, a published comment gets one notice, which `strict` does not count', async () => {
  const site = siteOf('notice', 'config.addPlugin(blocklink, {strict: true})', {
    'a.md': '%%a%%',
    'b.md': '%%b%%'
  })
  expectCommentNotice(await site.build())
})
