import {execFileSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {publish, watch} from '@blocklink/publish'
import {expect, onTestFinished, test} from 'vitest'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'
import {published} from './support.js'

const config = 'blocklink.config.json'

test.each([
  ['{"exclude": "a/**"}', '"exclude" must be a list, not "a/**". Did you mean ["a/**"]?'],
  ['{"exclude": [1]}', '"exclude[0]" must be a text, not 1'],
  ['{"optIn": "true"}', '"optIn" must be true or false, not "true". Did you mean true?'],
  ['{"opt-in": true}', 'there is no setting "opt-in". Did you mean "optIn"?'],
  ['{"videos": false}', 'Did you mean "obsidian.videos"?'],
  ['{"obsidian": {"exclude": []}}', 'no setting "obsidian.exclude". Did you mean "exclude"?'],
  ['{"__proto__": {}}', 'there is no setting "__proto__"'],
  ['{"target": "hugp"}', '"target" cannot be "hugp". Did you mean "hugo"?'],
  ['{"target": "./mine.js"}', '"target" cannot be "./mine.js"'],
  ['{"limits": {"embedDepth": -1}}', '"limits.embedDepth" must be a whole number, not -1'],
  ['{"exclude": ["a"], "exclude": ["b"]}', '"exclude" is set twice'],
  ['{"version": 2}', 'it has version 2, which needs a newer Blocklink'],
  ['{"obsidian": {"preamble": "../x.sty"}}', 'names no file among the notes'],
  ['[]', 'it must be an object'],
  [' \n', 'is empty'],
  [Buffer.from('{"exclude": ["privé"]}', 'latin1'), 'is not UTF-8'],
  ['{\n"a": 1,\n}', 'is not JSON, on line 3']
])('%s is refused', async (json, cause) => {
  const root = folderOf({[config]: json, 'a.md': 'A', '../x.sty': ''})
  const out = join(root, '../site')
  const {message} = await publish({root, out}).catch((error) => error)
  expect(message).toContain(join(root, config))
  expect(message).toContain(cause)
  expect(existsSync(out)).toBe(false)
})

test("Obsidian's settings count from a folder inside the vault, and broken ones stop the run", async () => {
  const files = {'Forms/t.md': 'CANARY', 'a.md': 'a\nb'}
  const {site} = await published({
    ...files,
    '../.obsidian/templates.json': '{"folder": "notes/Forms"}'
  })
  expect(site['a.md']).toMatch(/^a(?: {2}|\\|<br>)\nb/)
  expect(JSON.stringify(site)).not.toContain('CANARY')
  await expect(published({...files, '.obsidian/templates.json': '{"folder'})).rejects.toThrow(
    /templates.json" is not JSON/
  )
})

test('outside Obsidian, lines are joined unless the settings say otherwise', async () => {
  const page = async (files) =>
    (await published({'a.md': 'a\nb', ...files}, {target: 'html'})).site['a/index.html']
  expect(await page()).not.toContain('<br')
  expect(await page({[config]: '\uFEFF{"obsidian": {"lineBreaks": true}}'})).toContain('<br')
})

test.each([
  ['mathBlocks', 'Text $$a=\n- b$$', /<li>/],
  ['mathMacros', '$\\def\\tea{q}$ $\\tea$', /math-error/],
  ['mathJax', '$\\bbox[red]{x}$', /math-error/],
  ['drawings', '---\nexcalidraw-plugin: parsed\n---\nShapes', /Shapes/],
  ['lineBreaks', 'a\nb', /a\nb/],
  [
    'imageSizes',
    '![9](https://example.com/a.png) ![a|9](https://example.com/a.png)',
    /alt="9".*alt="a\|9"/
  ],
  ['admonitions', '```ad-note\na\n```', /language-ad-note/],
  ['videos', '![](https://youtu.be/aaaaaaaaaaa)', /<img src="https:..youtu/],
  ['dgPublish', '---\ndg-publish: false\n---\nGarden', /Garden/],
  [
    'headingSources',
    '## See [x](https://example.com)\n\n[[#See [x](https example.com)|go]]',
    /missing-fragment/
  ],
  ['skipTemplates', '![[Forms/t]]', /Form text/]
])('%s can be turned off', async (key, page, whenOff) => {
  const files = {
    '.obsidian/templates.json': '{"folder": "Forms"}',
    'Forms/t.md': 'Form text',
    'a.md': page
  }
  const main = async (obsidian) => {
    const {site} = await published(
      {...files, [config]: JSON.stringify({obsidian})},
      {target: 'html'}
    )
    return site['a/index.html']?.split('<main')[1] ?? ''
  }
  expect(await main({})).not.toMatch(whenOff)
  expect(await main({[key]: false})).toMatch(whenOff)
})

test('a watcher follows the settings, and survives broken ones', async () => {
  const root = folderOf({'.obsidian/app.json': '{}', 'a.md': 'A', 'b.md': 'B', 'Forms/t.md': 'T'})
  const out = join(root, '../site')
  const errors = []
  const onError = (error) => errors.push(error.message)
  const watcher = await watch({root, out, target: 'markdown', onReport() {}, onError})
  onTestFinished(watcher.close)
  const patience = {timeout: 30_000}
  const pages = () => Object.keys(readFolder(out)).filter((path) => path.endsWith('.md'))

  writeFiles(root, {[config]: '{"exlude": ["a.md"]}'})
  await expect.poll(() => errors.join(), patience).toContain('exlude')
  writeFiles(root, {[config]: '{"exclude": ["a.md"]}'})
  await expect.poll(pages, patience).toEqual(['Forms/t.md', 'b.md'])
  writeFiles(root, {'.obsidian/templates.json': '{"folder": "Forms"}'})
  await expect.poll(pages, patience).toEqual(['b.md'])
})

test('MathJax is loaded only for a formula that needs it', () => {
  const root = folderOf()
  const program = `
    import {writeFileSync} from 'node:fs'
    import {createRequire} from 'node:module'
    import {publish} from '@blocklink/publish'
    for (const text of ['$a^2$', '$\\\\bbox[red]{a}$']) {
      writeFileSync(process.argv[1] + '/a.md', text)
      await publish({root: process.argv[1], out: process.argv[1] + '/../site'})
      console.log(Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes('mathjax')))
    }`
  const options = {cwd: new URL('..', import.meta.url), encoding: 'utf8'}
  const args = ['--input-type=module', '-e', program, root]
  expect(execFileSync(process.execPath, args, options)).toBe('false\ntrue\n')
})
