import {existsSync, readFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {selectAll} from 'hast-util-select'
import {beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {readFolder, writeFiles} from '../support/folder.js'
import {parse} from '../support/html.js'
import {siteFaults} from '../support/site.js'
import {filesWith} from './support/example.js'
import {expectSameSite} from './support/harm.js'
import {expectCommentNotice, expectObsidianSite, obsidianNotes} from './support/obsidian.js'
import {freePort, installExample} from './support/project.js'
import {expectFreshEmbed, startServer, teaNote} from './support/recipes.js'

let project
let example
const at = (path) => join(project.folder, path)
const read = (path) => readFileSync(at(path), 'utf8')

beforeAll(async () => {
  project = await installExample('next')
  example = Object.fromEntries(
    ['next.config.mjs', 'app/layout.js'].map((path) => [path, read(path)])
  )
})

const routeFor = (...slugs) => ({
  'app/notes/[slug]/page.js': `export const generateStaticParams = () => ${JSON.stringify(slugs.map((slug) => ({slug})))}
export default async function Page({params}) {
  const {default: Note} = await import(\`../../../notes/\${(await params).slug}.md\`)
  return <Note />
}`
})

const configWith = (options, config = '') => ({
  'next.config.mjs': example['next.config.mjs']
    .replace("base: '/notes/'", `base: '/notes/', ${options}`)
    .replace("output: 'export'", `output: 'export', ${config}`)
})

/** Starts a site of its own in the project, with nothing cached. */
function startSite(files) {
  for (const path of ['app', 'notes', 'public', 'out', '.next', '.blocklink-attachments.json'])
    rmSync(at(path), {recursive: true, force: true})
  writeFiles(project.folder, {...example, ...files})
}

test.each(['', '--webpack'])(
  'the example gives each published note a page, with its raw HTML %s',
  async (flag) => {
    writeFiles(project.folder, {
      'notes/Über uns/C & Ü.md': '10<sup>3</sup> [[start]]',
      'notes/start.md': '---\npermalink: /\n---\n[[C & Ü]]',
      'notes/diary.md': teaNote('Secret', 'draft: true\n')
    })
    expect(await project.run(`npm run build -- ${flag}`)).not.toMatch(/private-page|warning/i)
    expect(siteFaults(at('out'))).toEqual([])
    expect(read('out/index.html')).toMatch(/blocklink-embed.*Heat the water/)
    expect(read('out/notes/über-uns/c--ü.html')).toContain('10<sup>3</sup>')
    expect(existsSync(at('out/notes/diary.html'))).toBe(false)
  }
)

describe.each([
  ['Turbopack', ''],
  ['webpack', '--webpack']
])('%s', (_, flag) => {
  const build = () => project.run(`npx --no next build ${flag}`)

  test('a cached build follows edits, privacy, new notes and attachments', async () => {
    startSite({
      ...routeFor('home', 'plain'),
      'notes/home.md': '![[tea#^hot]]\n\n[[menu.pdf]] [[nope]] [[plain#Two]] %%a%%',
      'notes/plain.md': '## Two',
      'notes/menu.pdf': 'menu',
      'notes/unused.pdf': 'unused'
    })
    let log
    await expectFreshEmbed(project.folder, 'notes/tea.md', async () => {
      log = await build()
      expect(log.match(/notes\/home.md:3:14 missing-note/g)).toHaveLength(1)
      return read('out/notes/home.html')
    })
    expectCommentNotice(log)
    expect(log).not.toContain('private-page')
    expect(filesWith(at('out'), 'Brew')).toEqual([])
    expect(filesWith(at('.next/server'), 'Brew').filter((path) => !path.endsWith('.map'))).toEqual(
      []
    )
    expect(siteFaults(at('out'))).toEqual([])
    expect(Object.keys(readFolder(at('public')))).toEqual(['notes/menu.pdf'])

    writeFiles(project.folder, {...routeFor('home', 'tea'), 'notes/home.md': '[[nope]]'})
    expect(await build()).toContain('notes/tea.md:1:1 private-page')
    expect(filesWith(at('out'), 'Brew')).toEqual([])
    expect(existsSync(at('out/notes/menu.pdf'))).toBe(false)

    writeFiles(project.folder, {'notes/other.md': '---\naliases: [nope]\n---\n'})
    await build()
    expect(read('out/notes/home.html')).toContain('href="/notes/other"')
  })

  test('the dev server follows them too, with options that are functions', async () => {
    startSite({
      ...configWith("label: ({name}) => 'To ' + name"),
      ...routeFor('home'),
      'notes/home.md': '![[tea#^hot]]\n\n[[later]]',
      'notes/tea.md': teaNote('FirstBrew [[menu.pdf]]'),
      'notes/menu.pdf': 'menu'
    })
    const port = await freePort()
    const dev = startServer(project, `npm run dev -- ${flag} --port ${port}`, port)
    onTestFinished(() => dev.stop())
    await dev.soon('/notes/home').toMatch(/FirstBrew.*To menu.pdf/s)
    await dev.soon('/notes/menu.pdf').toBe('menu')

    writeFiles(project.folder, {'notes/tea.md': teaNote('SecondBrew [[menu.pdf]]')})
    await dev.soon('/notes/home').toContain('SecondBrew')
    writeFiles(project.folder, {'notes/later.md': 'Later'})
    await dev.soon('/notes/home').toContain('href="/notes/later"')
    writeFiles(project.folder, {
      'notes/tea.md': teaNote('SecondBrew [[menu.pdf]]', 'draft: true\n')
    })
    await dev.soon('/notes/home').toMatch(/^(?!.*Brew).*blocklink-missing/s)
    await dev.soon('/notes/menu.pdf').not.toBe('menu')
    expect(dev.output().match(/home.md:3:1 missing-note/g)).toHaveLength(1)
  })

  test('the dev server resolves a missing link when its note appears, though no module has changed', async () => {
    startSite({'app/about/page.mdx': '[[later]]', 'notes/tea.md': 'Tea'})
    const port = await freePort()
    const dev = startServer(project, `npm run dev -- ${flag} --port ${port}`, port)
    onTestFinished(() => dev.stop())
    await dev.soon('/about').toContain('blocklink-missing')
    writeFiles(project.folder, {'notes/later.md': 'Later'})
    await dev.soon('/about').toContain('href="/notes/later"')
  })

  test("`obsidian: true` renders Obsidian's Markdown", async () => {
    const notes = Object.entries(obsidianNotes).map(([path, text]) => [`notes/${path}`, text])
    startSite({
      ...Object.fromEntries(notes),
      ...routeFor('tea', 'heat'),
      ...configWith('obsidian: true, strict: true')
    })
    await build()
    expectObsidianSite(readFolder(at('out')), 'notes/tea.html')
  })
})

test('`strict` fails a build for a broken link, and for a private page', async () => {
  const strict = {...configWith('strict: true'), ...routeFor('a')}
  startSite({...strict, 'notes/a.md': '[[nope]]'})
  await expect(project.run('npx --no next build')).rejects.toThrow('missing-note')
  writeFiles(project.folder, {'notes/a.md': teaNote('Tea', 'draft: true\n')})
  await expect(project.run('npx --no next build')).rejects.toThrow('private-page')
})

test('URLs follow `basePath`, `trailingSlash` and `url`, from a TypeScript config in another folder', async () => {
  const options =
    "url: (path, {url}) => url.replace('/notes/b', '/notes/second'), properties: () => ({title: 'T'})"
  const config = configWith(options, "basePath: '/site', trailingSlash: true")
  startSite({
    ...routeFor('a'),
    'next.config.ts': config['next.config.mjs'],
    'app/about/page.mdx': '[[a]] [[b]] [[c.pdf]] [[own.pdf]]',
    'notes/a.md': 'A',
    'notes/b.md': 'B',
    'notes/c.pdf': 'C',
    'notes/own.pdf': 'note',
    'public/notes/own.pdf': 'site'
  })
  rmSync(at('next.config.mjs'))
  onTestFinished(() => rmSync(at('next.config.ts')))
  expect(await project.run('cd .. && site/node_modules/.bin/next build site')).toContain(
    'duplicate-url'
  )
  const links = selectAll('a[title=T]', parse(read('out/about/index.html'), false))
  expect(links.map(({properties}) => properties.href)).toEqual([
    '/site/notes/a/',
    '/site/notes/second/',
    '/site/notes/c.pdf',
    '/site/notes/own.pdf'
  ])
  expect([read('out/notes/c.pdf'), read('out/notes/own.pdf')]).toEqual(['C', 'site'])
})

test('nothing else changes', async () => {
  const files = {
    ...routeFor('a'),
    'notes/a.md':
      '# A\n\n[b](/b) [c](#a) ![d](/d.svg) x^2 a[0][1]\n\n| a |\n| - |\n| `[[b]]` |\n\nA[^1]\n\n[^1]: B',
    'public/d.svg': '<svg/>'
  }
  const build = async (config) => {
    startSite({
      ...files,
      'next.config.mjs': config.replace("output: 'export'", "$&, generateBuildId: () => 'id'")
    })
    await project.run('npx --no next build')
    return readFolder(at('out'))
  }
  const config = example['next.config.mjs']
  const before = await build(
    config.replace(
      "import withBlocklink from 'next-blocklink'",
      'const withBlocklink = (config) => config'
    )
  )
  // Next gives each payload a random key.
  expectSameSite(before, await build(config), (text) => text.replace(/"[\w-]{21}[vm]?\\?"/g, ''))
})
