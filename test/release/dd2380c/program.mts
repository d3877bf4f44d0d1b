import type {Diagnostic} from '@blocklink/core'
import {publish, type Report} from '@blocklink/publish'
import {
  applyEdits,
  dailyNote,
  deleteNote,
  init,
  newNote,
  type Plan,
  rename,
  suggestLinks,
  suggestTags,
  tags,
  tagTree,
  templates
} from '@blocklink/vault/edit'
import {applyPlan, openVault, recover} from '@blocklink/vault/node'
import rehypeStringify from 'rehype-stringify'
import remarkBlocklink from 'remark-blocklink'
import remarkBlocklinkSyntax from 'remark-blocklink/syntax'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const pathsOf = ({changes}: Plan) => changes.map(({path, moveTo}) => [path, moveTo ?? null])

/** `root` is a copy of `notes/`. */
export async function main(root: string, out: string): Promise<Record<string, unknown>> {
  const problems: Diagnostic[] = []
  const page = unified()
    .use(remarkParse)
    .use(remarkBlocklink, {
      root,
      exclude: ['journal'],
      listEmbeddedHeadings: false,
      limits: {embedCutoff: 100},
      onDiagnostic: (diagnostic) => problems.push(diagnostic)
    })
    .use(remarkRehype)
    .use(rehypeStringify)
    .processSync('![[tea#Serving]]\n\n[[monday]]')
  const tree = unified().use(remarkParse).use(remarkBlocklinkSyntax).parse('![[tea]] ^a')

  const report: Report = await publish({root, out, target: 'client', lang: 'de', cache: false})
  const leftOut: Record<'private' | 'excluded' | 'template' | 'drawing', number> = report.leftOut

  const vault = openVault(root, {optIn: false})
  const [linked] = suggestLinks(vault, 'oolong', {apply: 'all'}).changes
  const created = newNote(vault, 'Mint tea', {dir: 'herbs'})
  applyPlan(vault, created)

  return {
    page: String(page),
    problems: problems.map(({code}) => code),
    nodes: JSON.stringify(tree, ['type', 'children']),
    pages: report.pages,
    leftOut,
    linked: applyEdits(linked?.before ?? '', linked?.edits ?? []),
    created: vault.read(created),
    daily: dailyNote(vault, {date: new Date(2026, 2, 14), pathOnly: true}).path,
    deleted: pathsOf(deleteNote(vault, 'oolong', {unlink: true})),
    moved: pathsOf(rename(vault, 'herbs/', 'plants/')),
    starters: pathsOf(init(vault)),
    templates: templates(vault).map(({name}) => name),
    tree: tagTree(tags(vault), 1),
    suggestsTags: Array.isArray(suggestTags(vault, 'oolong', {frontMatter: true}).suggestions),
    recovered: recover(vault, {undo: true}) ?? null
  }
}
