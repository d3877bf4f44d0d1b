// Each recipe of the manual, as it is written there, on the real host.
import {readFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {readFolder, writeFiles} from '../support/folder.js'
import {png} from './support/images.js'
import {freePort} from './support/project.js'
import {
  expectFreshEmbed,
  installPackages,
  recipeFiles,
  startServer,
  teaNote
} from './support/recipes.js'

const home = '---\ntitle: Home\n---\n![[tea#^hot]]\n'
const read = ({folder}, path) => readFileSync(join(folder, path), 'utf8')
const allOf = ({folder}, path) => Object.values(readFolder(join(folder, path))).join('\n')

describe('in Next', () => {
  let project
  beforeAll(async () => {
    const dependencies = {
      '@types/node': '^24.0.0',
      '@types/react': '^19.0.0',
      'fumadocs-core': '^16.20.0',
      'fumadocs-mdx': '^16.1.0',
      next: '^16.5.0',
      'next-mdx-remote': '^6.0.0',
      react: '^19.0.0',
      'react-dom': '^19.0.0'
    }
    project = await installPackages('next-recipes', dependencies, [
      'remark-blocklink',
      '@blocklink/host'
    ])
  })

  function start(heading, files) {
    for (const path of ['app', '.next'])
      rmSync(join(project.folder, path), {recursive: true, force: true})
    const layout = 'export default ({children}) => <html><body>{children}</body></html>'
    writeFiles(project.folder, {
      'app/layout.js': layout,
      ...files,
      ...recipeFiles('recipes.md', heading)
    })
  }

  test('next-mdx-remote', async () => {
    start('next-mdx-remote', {'notes/home.md': home})
    await expectFreshEmbed(project.folder, 'notes/tea.md', async () => {
      await project.run('npx --no next build')
      return allOf(project, '.next/server/app')
    })
  })

  test('Fumadocs', async () => {
    start('Fumadocs', {
      'content/docs/home.mdx': `${home}\n![[pot.png]]`,
      'content/docs/pot.png': png(10),
      'next.config.mjs': `import {createMDX} from 'fumadocs-mdx/next'
export default createMDX()({output: 'export'})`,
      'lib/source.js': `import {defineDocs} from 'fumadocs-mdx/macro'
export const docs = defineDocs({dir: 'content/docs'})`,
      'app/page.js': `import {docs} from '../lib/source.js'
export default function Page() {
  const {body: Body} = docs.docs.find(({title}) => title === 'Home')
  return <Body components={{img: ({src}) => <img src={src.src} />}} />
}`
    })
    await expectFreshEmbed(project.folder, 'content/docs/tea.mdx', async () => {
      await project.run('npx --no next build')
      return read(project, 'out/index.html')
    })
    expect(read(project, 'out/index.html')).toMatch(/<img src="\/_next\/static\/[^"]*pot/)
  })
})

describe('SvelteKit and mdsvex', () => {
  let project
  const files = () => ({
    ...recipeFiles('recipes.md', 'SvelteKit and mdsvex'),
    'src/app.html':
      '<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
    'src/routes/+layout.js': 'export const prerender = true',
    'src/routes/+page.svelte': "<script>import Home from '../notes/home.md'</script><Home />",
    'src/routes/[slug]/+page.svelte': '<p id="^hot">Note</p>',
    'src/notes/home.md': `${home}\n![[code]]`,
    'src/notes/code.md': '`{a} <b>` & {c} [d](https://example.com "{e}")\n\n```js\nif (a) {b}\n```'
  })

  beforeAll(async () => {
    const dependencies = {
      '@sveltejs/adapter-static': '*',
      '@sveltejs/kit': '^3.5.0',
      '@sveltejs/vite-plugin-svelte': '*',
      mdsvex: '^0.12.0',
      svelte: '^5.0.0',
      vite: '^8.0.0'
    }
    const ours = ['rehype-blocklink', 'remark-blocklink', '@blocklink/host']
    project = await installPackages('svelte', dependencies, ours)
  })

  test('a build', async () => {
    writeFiles(project.folder, files())
    await expectFreshEmbed(project.folder, 'src/notes/tea.md', async () => {
      await project.run('npx --no vite build')
      return allOf(project, 'build')
    })
    const html = read(project, 'build/index.html')
    expect(html).toContain('<code>{a} &lt;b></code> &amp; {c}')
    expect(html).toMatch(/title="\{e\}".*if \(a\) \{b\}/s)
  })

  test('the dev server', async () => {
    writeFiles(project.folder, {...files(), 'src/notes/tea.md': teaNote('FirstBrew')})
    const port = await freePort()
    const dev = startServer(project, `npx --no vite dev --host 127.0.0.1 --port ${port}`, port)
    onTestFinished(() => dev.stop())
    await dev.soon('/').toContain('FirstBrew')
    writeFiles(project.folder, {'src/notes/tea.md': teaNote('SecondBrew')})
    await dev.soon('/').toContain('SecondBrew')
    writeFiles(project.folder, {'src/notes/tea.md': teaNote('SecondBrew', 'draft: true\n')})
    await dev.soon('/').toMatch(/^(?!.*Brew).*blocklink-missing/s)
  })

  test('remark-blocklink says what to use', async () => {
    writeFiles(project.folder, {
      'old.js': `import {compile} from 'mdsvex'
import remarkBlocklink from 'remark-blocklink'
await compile('[[a]]', {remarkPlugins: [remarkBlocklink]})`
    })
    expect(await project.run('node old.js')).toContain('use rehype-blocklink')
  })
})

test('Nuxt Content', async () => {
  const dependencies = {'@nuxt/content': '^3.16.0', nuxt: '^4.7.0'}
  const project = await installPackages('nuxt', dependencies, [
    'remark-blocklink',
    '@blocklink/host'
  ])
  const files = recipeFiles('recipes.md', 'Nuxt Content')
  writeFiles(project.folder, {
    ...files,
    // Node's own SQLite needs no compiler.
    'nuxt.config.ts': files['nuxt.config.ts'].replace(
      'content: {',
      "$&experimental: {sqliteConnector: 'native'}, "
    ),
    'content/home.md': home,
    'app/app.vue': `<script setup>
const {data} = await useAsyncData(() => queryCollection('content').all())
</script>
<template><ContentRenderer v-for="page in data" :value="page" /></template>`
  })
  await expectFreshEmbed(project.folder, 'content/tea.md', async () => {
    await project.run('npx --no nuxt generate')
    return read(project, '.output/public/index.html') + allOf(project, '.output/public')
  })
  expect(allOf(project, '.output/public')).not.toContain(join(project.folder, 'content'))
})

describe('the loader', () => {
  let project
  beforeAll(async () => {
    const dependencies = {'@mdx-js/loader': '^3.1.0', '@rspack/core': '^2.0.0', webpack: '^5.100.0'}
    project = await installPackages('loader', dependencies, ['remark-blocklink', '@blocklink/host'])
  })

  test.each([
    ['webpack', 'import bundle from "webpack"', 'filesystem'],
    ['Rspack', 'import {rspack as bundle} from "@rspack/core"', 'persistent']
  ])('%s with a cache on disk', async (_, statement, type) => {
    rmSync(join(project.folder, 'notes'), {recursive: true, force: true})
    writeFiles(project.folder, {
      ...recipeFiles('other-hosts.md', 'webpack and Rspack'),
      'notes/home.md': '![[tea#^hot]]',
      'notes/other.md': '[[later]]',
      'build.js': `${statement}
import config from './webpack.config.js'
const entry = {home: './notes/home.md', other: './notes/other.md'}
const compiler = bundle({...config, entry, mode: 'development', devtool: false, externals: [/^react/], cache: {type: '${type}'}})
compiler.run((error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString())
  compiler.close(() => {})
})`
    })
    await expectFreshEmbed(project.folder, 'notes/tea.md', async () => {
      await project.run('node build.js')
      return read(project, 'dist/home.js')
    })
    writeFiles(project.folder, {'notes/deep/later.md': ''})
    await project.run('node build.js')
    expect(read(project, 'dist/other.js')).toContain('/deep/later/')
  })
})
