import {
  type Diagnostic,
  extendSchema,
  formatDiagnostic,
  type Options,
  type Resolver,
  type Result
} from '@blocklink/core'
import {type PublishTarget, publish} from '@blocklink/publish'
import {type Change, createVault, type Link} from '@blocklink/vault'
import {anchor, applyEdits, blocks, check, type NamedBlock, rename} from '@blocklink/vault/edit'
import {applyPlan, openVault} from '@blocklink/vault/node'
import MarkdownIt from 'markdown-it'
import markdownItBlocklink, {preload} from 'markdown-it-blocklink'
import {createTransform} from 'mdast-util-blocklink'
import rehypeBlocklink from 'rehype-blocklink'
import rehypeStringify from 'rehype-stringify'
import remarkBlocklink from 'remark-blocklink'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {markdownToHtml} from 'satteri'
import satteriBlocklink from 'satteri-blocklink'
import {unified} from 'unified'

/** `root` is a copy of `notes/`. */
export async function main(root: string, out: string): Promise<Record<string, unknown>> {
  const disk = openVault(root, {live: true})
  const wrapped: Resolver = {
    ...disk,
    resolve(name, context) {
      const target = disk.resolve(name, context)
      return target && {...target, url: `/wiki${target.url}`}
    }
  }
  const problems: Diagnostic[] = []
  const options: Options = {
    resolver: wrapped,
    label: 'title',
    idPrefix: 'b-',
    embedStyle: 'content-inline',
    limits: {embedDepth: 4},
    dialect: {math: true},
    onDiagnostic: (diagnostic) => problems.push(diagnostic)
  }
  const source = '[[tea#^hot]] [[gone]] ![[tea#^hot]]'
  const md = new MarkdownIt().use(markdownItBlocklink, options)
  const pages = [
    unified().use(remarkParse).use(remarkBlocklink, options).use(remarkRehype),
    unified().use(remarkParse).use(remarkRehype).use(rehypeBlocklink, options)
  ].map((processor) => String(processor.use(rehypeStringify).processSync(source)))
  pages.push(md.render(source, await preload(md, source, {path: 'page.md'})))
  pages.push((await markdownToHtml(source, {mdastPlugins: [satteriBlocklink(options)]})).html)

  const parser = unified().use(remarkParse).use(remarkBlocklink, {syntaxOnly: true})
  const parse = (markdown: string) => parser.parse(markdown)
  const result: Result = await createTransform({root})(parse(source), {source, parse})

  const memory = createVault({files: {'a.md': '![[b]]', 'b.md': 'B'}})
  const changes: Change[] = []
  memory.subscribe((change) => changes.push(change))
  memory.set('b.md', 'C')
  const backlinks: Link[] = memory.backlinks('b.md')
  const [edit] = anchor(memory, 'b', 1, {id: 'c'}).changes

  const target: PublishTarget = {
    name: 'titles',
    files: ({pages}) => pages.map(({route, title}) => ({path: `${route}.txt`, content: title}))
  }
  const {changed} = await publish({root, out, target, exclude: ['index.md']})
  applyPlan(disk, rename(disk, 'tea#^hot', 'tea#^warm'))
  const named: NamedBlock[] = blocks(disk, 'tea')

  return {
    pages: [...new Set(pages.map((html) => html.trim()))],
    problems: [...new Set(problems.map(formatDiagnostic))],
    links: result.links.map(({url}) => url ?? null),
    target: disk.resolve('tea'),
    changes,
    backlinks: backlinks.map(({from}) => from),
    edited: applyEdits('C', edit?.edits ?? []),
    changed,
    named,
    findings: check(disk).map(({code}) => code),
    schema: extendSchema({tagNames: []}).tagNames
  }
}
