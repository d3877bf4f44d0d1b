// The sides that the benchmark compares. Each imports only what it needs, since loading is measured too.
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'

/** One after the other, since the order in which files happen to arrive would change the count of instructions. */
async function defaultsOf(...names) {
  const values = []
  for (const name of names) values.push((await import(name)).default)
  return values
}

/** Import one of Blocklink's packages from a checkout, which may be another than this one. */
function importFrom(checkout, name) {
  const {resolve} = createRequire(join(checkout, 'bench/package.json'))
  return import(pathToFileURL(resolve(name)).href)
}

async function remark({notes}, {mdast = [], hast = []} = {}) {
  const {unified} = await import('unified')
  const [parse, frontMatter, gfm, toHast, stringify] = await defaultsOf(
    'remark-parse',
    'remark-frontmatter',
    'remark-gfm',
    'remark-rehype',
    'rehype-stringify'
  )
  return async () => {
    const processor = unified().use([parse, frontMatter, gfm, ...mdast, toHast, ...hast, stringify])
    for (const {file, value} of notes) await processor.process({path: file, value})
  }
}

async function markdownIt({notes}, addPlugin) {
  const [MarkdownIt, frontMatter] = await defaultsOf('markdown-it', 'markdown-it-front-matter')
  return () => {
    const md = new MarkdownIt({html: true}).use(frontMatter, () => {})
    addPlugin?.(md)
    for (const {path, value} of notes) md.render(value, {path})
  }
}

async function satteri({notes}, pluginsOf = () => []) {
  const {markdownToHtml} = await import('satteri')
  const pages = notes.map(({file, value}) => ({fileURL: pathToFileURL(file), value}))
  return () => {
    const mdastPlugins = pluginsOf()
    for (const {fileURL, value} of pages) markdownToHtml(value, {fileURL, mdastPlugins})
  }
}

const peer = (name) => async (vault) => {
  const {plugins} = await import('./peers/index.js')
  return remark(vault, await plugins[name]())
}

/**
 * By name, a function that loads a side for `{checkout, root, notes}`. It returns a function that
 * renders every note with a new processor, and so with a new vault.
 */
export const sides = {
  remark,
  'markdown-it': markdownIt,
  satteri,
  async 'remark-blocklink'(vault) {
    const plugin = (await importFrom(vault.checkout, 'remark-blocklink')).default
    return remark(vault, {mdast: [[plugin, {root: vault.root}]]})
  },
  async 'markdown-it-blocklink'(vault) {
    const plugin = (await importFrom(vault.checkout, 'markdown-it-blocklink')).default
    return markdownIt(vault, (md) => md.use(plugin, {root: vault.root}))
  },
  async 'markdown-it-blocklink in memory'(vault) {
    const plugin = (await importFrom(vault.checkout, 'markdown-it-blocklink')).default
    const {createVault} = await importFrom(vault.checkout, '@blocklink/vault')
    const files = vault.notes.map(({path, value}) => [path, value])
    return markdownIt(vault, (md) => md.use(plugin, {resolver: createVault({files})}))
  },
  async 'satteri-blocklink'(vault) {
    const plugin = (await importFrom(vault.checkout, 'satteri-blocklink')).default
    return satteri(vault, () => [plugin({root: vault.root})])
  },
  'remark-wiki-link': peer('remark-wiki-link'),
  Flowershow: peer('Flowershow'),
  Quartz: peer('Quartz')
}
