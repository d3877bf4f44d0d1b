import {join} from 'node:path'
import {publish} from '@blocklink/publish'
import {check} from '@blocklink/vault/edit'
import {openVault} from '@blocklink/vault/node'
import {selectAll} from 'hast-util-select'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {expectDiagnostics, expectPage} from './support/expect-fixture.js'
import {vaultFixtures} from './support/fixtures.js'
import {folderOf, readFolder} from './support/folder.js'
import {gistOf} from './support/gist.js'
import {parse} from './support/html.js'

const raw = {allowDangerousHtml: true}
const host = unified()
  .use([
    remarkParse,
    remarkFrontmatter,
    remarkGfm,
    remarkMath,
    [remarkRehype, raw],
    [rehypeStringify, raw]
  ])
  .freeze()

test.each(vaultFixtures.map((fixture) => [fixture.title, fixture]))('%s', async (_, fixture) => {
  const root = folderOf(fixture.vault)
  const sites = {}
  let reported
  for (const target of ['html', 'markdown', 'starlight', 'hugo']) {
    const out = join(root, '..', target)
    const {diagnostics} = await publish({root, out, target})
    sites[target] = readFolder(out)
    reported ??= diagnostics
    expect(diagnostics, target).toEqual(reported)
    expect(JSON.stringify(sites[target]).includes('CANARY'), target).toBe(false)
  }
  expectDiagnostics(fixture, reported)
  // The library's `check` renders no formula.
  expect(check(openVault(root))).toMatchObject(
    reported.filter(({message}) => !message.startsWith('This formula cannot be read'))
  )

  const [main] = /<main.*<\/main>/s.exec(sites.html['page/index.html'])
  expectPage(fixture, main)
  if ('formulas' in fixture) expect(selectAll('math', parse(main))).toHaveLength(fixture.formulas)

  const markdown = sites.markdown['page.md']
  expect(gistOf(parse(String(await host.process(markdown)))), markdown).toEqual(
    gistOf(parse(main.replace(/<div class="blocklink-about.*/, '')))
  )
})
