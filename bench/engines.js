// Each engine renders a whole vault. Our side makes its vault anew each time.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {createVault} from '@blocklink/vault'
import {openVault} from '@blocklink/vault/node'
import MarkdownIt from 'markdown-it'
import markdownItBlocklink from 'markdown-it-blocklink'
import frontMatter from 'markdown-it-front-matter'
import rehypeStringify from 'rehype-stringify'
import remarkBlocklink from 'remark-blocklink'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {markdownToHtml} from 'satteri'
import satteriBlocklink from 'satteri-blocklink'
import {unified} from 'unified'
import {compare, interleave, timed} from './measure.js'

export function engineTasks(root, peers = {}) {
  const paths = openVault(root).paths()
  const read = (path) => (path.endsWith('.md') ? readFileSync(join(root, path), 'utf8') : '')
  const files = paths.map((path) => [path, read(path)])
  const notes = files
    .filter(([name]) => name.endsWith('.md'))
    .map(([name, value]) => ({
      name,
      path: join(root, name),
      url: pathToFileURL(join(root, name)),
      value
    }))

  const remark = ({mdast = [], hast = []}) =>
    timed(async () => {
      const processor = unified().use([
        remarkParse,
        remarkFrontmatter,
        remarkGfm,
        ...mdast,
        remarkRehype,
        ...hast,
        rehypeStringify
      ])
      for (const {path, value} of notes) await processor.process({path, value})
    })
  const markdownIt = (options) =>
    timed(() => {
      const md = new MarkdownIt({html: true}).use(frontMatter, () => {})
      if (options) md.use(markdownItBlocklink, options())
      for (const {name, value} of notes) md.render(value, {path: name})
    })
  const satteri = (plugin) =>
    timed(() => {
      const mdastPlugins = plugin ? [plugin({root})] : []
      for (const {url, value} of notes) markdownToHtml(value, {fileURL: url, mdastPlugins})
    })

  return {
    remark: remark({}),
    'remark-blocklink': remark({mdast: [[remarkBlocklink, {root}]]}),
    ...Object.fromEntries(Object.entries(peers).map(([name, plugins]) => [name, remark(plugins)])),
    'markdown-it': markdownIt(),
    'markdown-it-blocklink': markdownIt(() => ({root})),
    'markdown-it-blocklink, in memory': markdownIt(() => ({resolver: createVault({files})})),
    satteri: satteri(),
    'satteri-blocklink': satteri(satteriBlocklink)
  }
}

/** The tasks of another checkout, which is set up. */
async function tasksIn(other, root) {
  const tasks = (await import(pathToFileURL(join(other, 'bench/engines.js')))).engineTasks(root)
  return Object.fromEntries(Object.entries(tasks).map(([name, task]) => [`${name}, other`, task]))
}

export async function benchEngines(root, peers, other) {
  const tasks = {...engineTasks(root, peers), ...(other && (await tasksIn(other, root)))}
  // The fast engines need more rounds than remark, both to warm up and to give a steady figure.
  const fast = Object.entries(tasks).filter(([name]) => /^(?:markdown-it|satteri)/.test(name))
  const fastTimes = await interleave(Object.fromEntries(fast), {warmUp: 8, rounds: 31})
  const times = await interleave(tasks, {warmUp: 1, rounds: 9})

  const row = (name, base, from = times) => compare(`${name} over ${base}`, from[name], from[base])
  row('remark-blocklink', 'remark')
  row('markdown-it-blocklink', 'markdown-it', fastTimes)
  row('markdown-it-blocklink, in memory', 'markdown-it', fastTimes)
  for (const name of ['satteri-blocklink', ...Object.keys(peers), 'markdown-it', 'satteri'])
    row(name, 'remark')
  for (const engine of other ? ['remark', 'markdown-it', 'satteri'] : []) {
    const name = `${engine}-blocklink`
    const from = engine === 'remark' ? times : fastTimes
    compare(`${name} over the other checkout's`, from[name], from[`${name}, other`])
  }
}
