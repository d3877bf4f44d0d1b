// Every tarball, installed outside the checkout as a user has it.
import {readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {gzipSync} from 'node:zlib'
import {beforeAll, describe, expect, test} from 'vitest'
import {packages, readJson, root} from '../../scripts/workspace.js'
import {launch, openPage, serve} from '../support/browser.js'
import {writeFiles} from '../support/folder.js'
import {emptyProject} from './support/project.js'

const project = emptyProject('packages')
const names = packages().map(({manifest}) => manifest.name)
const installed = (name, ...path) => join(project.folder, 'node_modules', name, ...path)

beforeAll(async () => {
  const shared = readJson(join(root, 'test/package.json')).devDependencies
  const engines = [
    'markdown-it',
    'rehype',
    'rehype-stringify',
    'remark-parse',
    'remark-rehype',
    'micromark',
    'satteri',
    'unified'
  ]
  const tools = {
    '@arethetypeswrong/cli': '^0.18.0',
    '@types/node': '^20.19.0',
    esbuild: '^0.25.0',
    publint: '^0.3.0',
    typescript: '~5.9.0'
  }
  const dependencies = {
    ...Object.fromEntries(engines.map((name) => [name, shared[name]])),
    ...tools
  }
  writeFiles(project.folder, {
    'package.json': JSON.stringify({private: true, dependencies}),
    // The hosts, which are the adapters' peers, have tests of their own.
    '.npmrc': 'legacy-peer-deps=true\n'
  })
  await project.install(...names)
})

describe.each(names)('%s', (name) => {
  const tarball = () =>
    readJson(join(project.folder, 'package.json')).dependencies[name].replace('file:', '')

  test('has its readme, licence and fields', () => {
    expect(readdirSync(installed(name))).toEqual(
      expect.arrayContaining(['readme.md', 'LICENSE', 'dist'])
    )
    const manifest = readJson(installed(name, 'package.json'))
    expect(Object.keys(manifest)).toEqual(
      expect.arrayContaining(['description', 'license', 'exports', 'sideEffects', 'engines'])
    )
    expect(JSON.stringify(manifest)).not.toContain('workspace:')
  })

  test('passes publint and Are the Types Wrong', async () => {
    await project.run(`npx --no -- publint run ${tarball()} --strict`)
    const entries = Object.entries(readJson(installed(name, 'package.json')).exports).filter(
      ([, target]) => target.types
    )
    if (entries.length === 0) return
    await project.run(
      `npx --no -- attw ${tarball()} --profile esm-only --entrypoints ${entries.map(([path]) => path).join(' ')}`
    )
  })
})

const note = '![[Pantry#^rule]] ^own'
const plugins = `
const options = {root: '../vault'}
const source = ${JSON.stringify(note)}
console.log(JSON.stringify({
  remark: String(unified().use(remarkParse).use(remarkBlocklink, options).use(remarkRehype).use(rehypeStringify).processSync(source)),
  rehype: String(rehype().use(rehypeBlocklink, options).processSync('<p>' + source + '</p>')),
  markdownIt: new MarkdownIt().use(markdownItBlocklink, options).render(source),
  satteri: markdownToHtml(source, {mdastPlugins: [satteriBlocklink(options)]}).html,
  types: [preload, extendSchema, astro, docusaurus, eleventy, quartz, withBlocklink, publish].map((value) => typeof value)
}))`

const theirs = {
  '{unified}': 'unified',
  '{rehype}': 'rehype',
  '{markdownToHtml}': 'satteri',
  MarkdownIt: 'markdown-it'
}
const theirDefaults = {
  remarkParse: 'remark-parse',
  remarkRehype: 'remark-rehype',
  rehypeStringify: 'rehype-stringify'
}
const ours = {
  remarkBlocklink: 'remark-blocklink',
  rehypeBlocklink: 'rehype-blocklink',
  markdownItBlocklink: 'markdown-it-blocklink',
  satteriBlocklink: 'satteri-blocklink',
  astro: 'astro-blocklink',
  docusaurus: 'docusaurus-plugin-blocklink',
  eleventy: 'eleventy-plugin-blocklink',
  quartz: 'quartz-blocklink',
  '{withBlocklink}': 'vitepress-plugin-blocklink',
  '{preload}': 'markdown-it-blocklink',
  '{extendSchema}': 'remark-blocklink',
  '{publish}': '@blocklink/publish'
}
const lines = (modules, line) =>
  Object.entries(modules)
    .map(([binding, name]) => `${line(binding, name)}\n`)
    .join('')
const imports = lines(
  {...theirs, ...theirDefaults, ...ours},
  (binding, name) => `import ${binding} from '${name}'`
)
const requires =
  lines({...theirs, ...ours}, (binding, name) => `const ${binding} = require('${name}')`) +
  lines(theirDefaults, (binding, name) => `const ${binding} = require('${name}').default`)

test.each([
  ['config.mjs', imports],
  ['config.cjs', requires]
])('each plugin runs from %s', async (file, head) => {
  writeFiles(project.folder, {[file]: head + plugins})
  const {types, ...pages} = JSON.parse(await project.run(`node --no-warnings ${file}`))
  expect(new Set(types)).toEqual(new Set(['function']))
  for (const html of Object.values(pages)) expect(html).toMatch(/id="\^own".*Oldest to the front/s)
})

test('the types hold for a user of TypeScript 5', async () => {
  writeFiles(project.folder, {
    'config.mts': `${imports}${plugins.replace(/markdownToHtml\(.*\)(?=\.html)/, '(await $&)')}\n// @ts-expect-error\nsatteriBlocklink({label: 'nickname'})\n`
  })
  await project.run('npx --no -- tsc --noEmit --strict --skipLibCheck --module nodenext config.mts')
})

describe('the types of every entry point hold, unskipped, at the lowest versions of the peers', () => {
  const entries = packages().flatMap(({manifest}) =>
    Object.entries(manifest.exports ?? {})
      .filter(([path, target]) => target.types && !path.includes('internal'))
      .map(([path]) => manifest.name + path.slice(1))
  )
  const all = entries.map((name, at) => `export * as entry${at} from '${name}'\n`).join('')
  const use = `import MarkdownIt from 'markdown-it'
import * as rules from '@blocklink/markdown-it-syntax'
import blocklink, {preload} from 'markdown-it-blocklink'
const md = new MarkdownIt().use(blocklink, {root: '.'}).use(rules.blockAnchor).use(rules.blockLink)
md.render('', await preload(md, '', {path: 'a.md'}))
// @ts-expect-error
blocklink({}, {})
// @ts-expect-error
blocklink(md, {label: 'nickname'})
`
  const check = (lowest, file) =>
    Promise.all(
      ['--module nodenext', '--module preserve --target es2022'].map((flags) =>
        lowest.run(`npx --no -- tsc --noEmit --strict ${flags} ${file}`)
      )
    )

  test('with and without the @types of markdown-it 14', async () => {
    const lowest = emptyProject('lowest')
    const dependencies = {
      '@types/node': '^20.19.0',
      'markdown-it': '14.0.0',
      satteri: '0.10.3',
      typescript: '~5.9.0'
    }
    writeFiles(lowest.folder, {
      'package.json': JSON.stringify({private: true, dependencies}),
      '.npmrc': 'legacy-peer-deps=true\n',
      'all.mts': all,
      'use.mts': all + use
    })
    await lowest.install(...names)
    await check(lowest, 'all.mts')
    // These types ask for any version of the other two, and fail with the newest.
    const types = '@types/markdown-it@14.0.0 @types/linkify-it@3 @types/mdurl@1'
    await lowest.run(`npm install --no-audit --no-fund --prefer-offline ${types}`)
    await check(lowest, 'use.mts')
  })
})

describe('in a browser, with no shim', () => {
  const bundle = async (name, code, flags = '') => {
    writeFiles(project.folder, {[`${name}.entry.js`]: code})
    await project.run(
      `npx --no -- esbuild ${name}.entry.js --bundle --minify --format=esm --platform=browser --outfile=web/${name}.js ${flags}`
    )
    return readFileSync(join(project.folder, `web/${name}.js`))
  }

  test('the plugins and the syntax packages render an in-memory vault', async () => {
    await bundle(
      'page',
      `${lines({'{unified}': 'unified', MarkdownIt: 'markdown-it', '{micromark}': 'micromark', ...theirDefaults}, (binding, name) => `import ${binding} from '${name}'`)}
      import {formatDiagnostic} from '@blocklink/core'
      import * as rules from '@blocklink/markdown-it-syntax'
      import {obsidian} from '@blocklink/obsidian'
      import {createVault} from '@blocklink/vault'
      import markdownItBlocklink from 'markdown-it-blocklink'
      import {blockAnchor, blockAnchorHtml} from 'micromark-extension-block-anchor'
      import {blockLink, blockLinkHtml} from 'micromark-extension-block-link'
      import remarkBlocklink from 'remark-blocklink'

      const resolver = createVault({files: {'tea.md': '---\\ntitle: "Tea"\\n---\\nBoil it. ^hot', 'x.md': '', 'law.md': '# &copy; &notit; &amp; &quot;*b*&quot; <http://a.example/é>'}, exclude: ['x*']})
      const source = 'So: ![[tea#^hot]] [[x]]'
      const file = unified().use(remarkParse).use(remarkBlocklink, {resolver}).use(remarkRehype).use(rehypeStringify).processSync(source)
      document.body.innerHTML = [
        file,
        new MarkdownIt().use(markdownItBlocklink, {resolver}).render(source),
        new MarkdownIt().use(rules.blockAnchor).use(rules.blockLink).render('[[rules]] ^a'),
        micromark('[[tokens]] ^b', {extensions: [blockAnchor(), blockLink()], htmlExtensions: [blockAnchorHtml(), blockLinkHtml()]}),
        unified().use(remarkParse).use(remarkBlocklink, {preset: obsidian()}).use(remarkRehype).use(rehypeStringify).processSync('==Sum== %%no%% $12$'),
        '<p>' + resolver.resolve('law').title.replaceAll('&', '&amp;'),
        '<p>' + formatDiagnostic(file.data.blocklink.diagnostics[0])
      ].join('')`
    )
    writeFileSync(
      join(project.folder, 'web/index.html'),
      '<!doctype html><meta charset="utf-8"><script type="module" src="page.js"></script>'
    )
    const [site, browser] = [await serve(join(project.folder, 'web')), await launch()]
    try {
      const page = await openPage(browser)
      const errors = []
      page.on('pageerror', ({message}) => errors.push(message))
      await page.goto(site.url)
      expect(errors).toEqual([])
      expect((await page.locator('p').allInnerTexts()).map((text) => text.trim())).toEqual([
        'So: Boil it. x',
        'So: Boil it. x',
        'rules',
        'tokens',
        expect.stringMatching(/^Sum\s+12$/),
        '© &notit; & "b" http://a.example/é',
        '1:19 private-target "x" is private'
      ])
    } finally {
      await browser.close()
      site.close()
    }
  })

  test.each(['remark-blocklink', 'rehype-blocklink', 'markdown-it-blocklink'])(
    '%s holds no vault, disk or glob code',
    async (name) => {
      await bundle(
        'alone',
        `import all from '${name}'\nglobalThis.all = all`,
        '--metafile=meta.json'
      )
      const inputs = Object.keys(readJson(join(project.folder, 'meta.json')).inputs)
      expect(inputs.filter((path) => path.includes('@blocklink/linker/'))).not.toEqual([])
      expect(inputs.filter((path) => /@blocklink\/vault|picomatch/.test(path))).toEqual([])
    }
  )

  const sized = [
    '@blocklink/core',
    'micromark-extension-block-anchor',
    'micromark-extension-block-link',
    '@blocklink/markdown-it-syntax',
    'remark-blocklink/syntax',
    'remark-blocklink',
    'markdown-it-blocklink'
  ]
  test.each(sized)(
    '%s has the size that the manual states, within a tenth, and is within its limit',
    async (name) => {
      const code = await bundle('size', `import * as all from '${name}'\nglobalThis.all = all`)
      const size = gzipSync(code).length / 1000
      const stated = Number(
        readFileSync(join(root, 'docs/speed.md'), 'utf8')
          .split(`| \`${name}\` | `)[1]
          ?.split(' ')[0]
      )
      expect(Math.abs(size / stated - 1), `${size} kB`).toBeLessThan(0.1)
      expect(size).toBeLessThanOrEqual(name.includes('markdown-it') ? 35 : 40)
    }
  )
})
