import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {compile} from '@mdx-js/mdx'
import {h} from 'preact'
import {render} from 'preact-render-to-string'
import remarkBlocklink from 'remark-blocklink'
import {mdxToJs} from 'satteri'
import satteriBlocklink from 'satteri-blocklink'
import {describe, expect, onTestFinished, test} from 'vitest'

const engines = {
  remark: async (value, path, options) =>
    String(await compile({value, path}, {remarkPlugins: [[remarkBlocklink, options]]})),
  satteri: async (value, path, options) =>
    (
      await mdxToJs(value, {
        fileURL: pathToFileURL(path),
        mdastPlugins: [satteriBlocklink(options)]
      })
    ).code
}

const runtime = new URL('../node_modules/preact/jsx-runtime/dist/jsxRuntime.mjs', import.meta.url)
const saying = (text) => `export default () => '${text}'; export const word = '${text}'`
const modules = {
  'notes/Tag.mjs': saying('top'),
  'notes/sub/Tag.mjs': saying('sub'),
  'notes/other/Tag.mjs': saying('other'),
  'outside.mjs': saying('outside')
}

describe.each(Object.entries(engines))('%s', (_, toCode) => {
  /** Compile a page among some notes, and run it as a module in its folder. */
  async function run(page, notes, {path = 'notes/page.mdx', components} = {}) {
    const folder = mkdtempSync(join(tmpdir(), 'blocklink-mdx-'))
    onTestFinished(() => rmSync(folder, {recursive: true}))
    const files = {...modules, [path]: page}
    for (const [name, text] of Object.entries(notes)) files[`notes/${name}`] = text
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), {recursive: true})
      writeFileSync(join(folder, name), text)
    }
    const onDiagnostic = ({message}) => expect.unreachable(message)
    const code = await toCode(page, join(folder, path), {root: join(folder, 'notes'), onDiagnostic})
    const file = join(folder, `${path}.mjs`)
    writeFileSync(file, code.replaceAll('react/jsx-runtime', runtime.href))
    const exports = createRequire(import.meta.url)(file)
    const html = render(h(exports.default, {components}))
    const text = html
      .replace(/<(?:"[^"]*"|[^>])*>/g, ' ')
      .replace(/\s+/g, ' ')
      .trim()
    return {code, html, text, exports}
  }

  test.each([
    ['Hi {name} and {{ a }} }', '<p>Hi {name} and {{ a }} }</p>'],
    ['1 < 2, <3 and a<b', '<p>1 &lt; 2, &lt;3 and a&lt;b</p>'],
    ['import a from b\n\nexport is text', '<p>import a from b</p><p>export is text</p>'],
    ['`{a}` \\{b} [{c}](/{d})', '<code>{a}</code> {b} <a href="/%7Bd%7D">{c}</a>'],
    ['- a\n\n      {code}\n      ```\n\n  b', '<pre><code>{code}\n```\n</code></pre><p>b</p>'],
    ['a*{b}*c _d_{e}', '<p>a*{b}*c <em>d</em>{e}</p>'],
    ['a\n\t- b\n\n- c\n\t\t1. d', '<p>a\n- b</p><ul><li>c\n1. d</li></ul>'],
    ['```js\n{a} <b\n```', '{a} &lt;b'],
    ['<https://example.com/a_b>', '<a href="https://example.com/a_b">https://example.com/a_b</a>'],
    ['a<br>b <!-- {c} --> <IMG src=/x.png alt="{y}">', 'a<br/>b  <img src="/x.png" alt="{y}"/>'],
    ['A List<String> of</b>', '<p>A List<string></string> of</p>'],
    ['<b style="font-size: 2em; color:red">x</b>', '<b style="font-size:2em;color:red;">x</b>'],
    ['<details open>\n<summary>S</summary>\n\n*In*\n\n</details>', '<em>In</em></p></details>'],
    ['<details><summary>S</summary>\n\n*In*\n\n</details>', '<summary>S</summary><p><em>In</em>'],
    ['> <div>a\n>\n> b</div>', '<blockquote><div><p>a</p><p>b</p></div></blockquote>'],
    ['<br>\n# A *b* [[b]] \\\\ &amp;\n1. c', '# A *b* [[b]] \\\\ &amp;\n1. c'],
    ['<pre>\n  {a}\n\n- b</pre>', '\n  {a}\n\n- b'],
    ['<style>\na { color: red }\n</style>', '<style>\na { color: red }\n</style>'],
    ['```\na\n    ```\nb\n```\n\nc', '<code>a\n    ```\nb\n</code></pre><p>c</p>'],
    ['a\n\t```\n\t___\n\n# b', '<p>a\n```\n___</p><h1'],
    ['::: {.table}\na', '<p>::: {.table}\na</p>'],
    ['[[b|{label}]] <a href="../c/">c</a>', '<a href="/b/">{label}</a> <a href="/sub/c/">c</a>']
  ])('a Markdown note means on an MDX page what it means on its own: %j', async (text, html) => {
    expect(
      (await run('![[a]]', {'sub/a.md': text, 'b.md': ''})).html.replace(/(?<=>)\n(?=<)/g, '')
    ).toContain(html)
  })

  test('relative URLs in the elements of an MDX note lead where they do on its page', async () => {
    const {html} = await run('![[a]]', {'sub/a.mdx': '<a href="../c/">c</a> <video src="f.mp4" />'})
    expect(html).toContain('<a href="/sub/c/">c</a>')
    expect(html).toContain('<video src="/sub/a/f.mp4">')
  })

  const note =
    "import Tag from './Tag.mjs'\nimport Unused from './absent.mjs'\n\n## S\n\nIs <Tag /> ^b\n\n## T\n\n<Unused />"

  test.each(['a#^b', 'a#S'])(
    '![[%s]] brings the imports that it uses, and no others',
    async (to) => {
      expect((await run(`![[${to}]]`, {'sub/a.mdx': note})).text).toMatch(/Is sub$/)
    }
  )

  test.each(['notes/other/page.mdx', 'notes/sub/deep/page.mdx', 'pages/page.mdx'])(
    'imports lead to the same files from %s',
    async (path) => {
      const a = "import A from './Tag.mjs'\nimport B from '../../outside.mjs'\n\n<A /> and <B />"
      expect((await run('![[a]]', {'sub/a.mdx': a}, {path})).text).toBe('sub and outside')
    }
  )

  test('an import that the page or an earlier embed has is not repeated', async () => {
    const page =
      'import Tag from "./sub/Tag.mjs";\n\n<Tag />\n\n![[a#^b]]\n\n![[a#^b]]\n\n![[b#^b]]'
    const {code, text} = await run(page, {'sub/a.mdx': note, 'sub/b.mdx': note})
    expect(text).toBe('sub Is sub Is sub Is sub')
    expect(code.match(/Tag\.mjs/g)).toHaveLength(1)
  })

  test('one name keeps its meaning in each note, however they nest', async () => {
    const notes = {'sub/a.mdx': note, 'other/b.mdx': note.replace(' ^b', ' ![[a#^b]] ^b')}
    const page = "import Tag from './Tag.mjs'\n\n![[b#^b]]\n\n![[a#^b]]\n\n<Tag />"
    expect((await run(page, notes)).text).toBe('Is other Is sub Is sub top')
  })

  test('an import does not replace a component that the page is given', async () => {
    const components = {Tag: () => 'given'}
    const {text} = await run('<Tag />\n\n![[a#^b]]', {'sub/a.mdx': note}, {components})
    expect(text).toBe('given Is sub')
  })

  test('named, renamed and namespace imports', async () => {
    const head = (from) =>
      `import Tag, {word, word as w} from '${from}'\nimport * as all from '${from}'`
    const body = '<Tag /> {word} {w} <all.default /> {all.word}.'
    const page = `${head('./Tag.mjs')}\n\n${body}\n\n![[a#^b]]`
    const {text} = await run(page, {'sub/a.mdx': `${head('./Tag.mjs')}\n\n${body} ^b`})
    expect(text).toBe('top top top top top. sub sub sub sub sub.')
  })

  test('declarations come with what they use, and only variables are renamed', async () => {
    const a = [
      "import {word} from './Tag.mjs'",
      'export const {x, y: [z = 1]} = {x: 2, y: []}, data = {word, x: x + z}',
      'export function Show({x, ...rest}) {\n  const list = [x, rest.word]\n\n  return <i>x {list.join()}</i>\n}',
      'export const Both = () => <Show x={x} word="x"></Show>',
      // biome-ignore lint/suspicious/noTemplateCurlyInString: it is code in a note
      "Is <Both /> <Show {...data} /> <Show x={`x${x}`} word={{x: 'x'}.x} /> {x /* x */} ^b"
    ].join('\n\n')
    const page = 'export const x = 9, z = 9, word = 9, Show = 9, data = 9\n\n{x}\n\n![[a#^b]]'
    const {text, exports} = await run(page, {'sub/a.mdx': a})
    expect(text).toBe('9 Is x 2,x x 3,sub x x2,x 2')
    expect(exports.x).toBe(9)
  })

  test('a note’s layout and other exports stay its own', async () => {
    const a = "export {default} from './Tag.mjs'\nexport const title = 'A'\n\nText"
    const {text, exports} = await run('Page\n\n![[a]]\n\n![[a]]', {'sub/a.mdx': a})
    expect(text).toBe('Page Text Text')
    expect(exports.title).toBeUndefined()
  })

  test('a page embeds its own block', async () => {
    const page =
      "import Tag from './Tag.mjs'\n\n## S\n\nexport const n = 1\n\n<Tag /> {n}.\n\n## T\n\n![[#S]]"
    expect((await run(page, {})).text).toBe('S top 1. T S top 1.')
  })

  test('imports for effect, and paths in expressions, are rebased', async () => {
    const a = [
      "import './Tag.mjs'",
      "export const later = () => [import('./Tag.mjs'), require('!raw!../x.txt')]",
      "{typeof later} {new URL('./p.png', import.meta.url).href.split('/notes/')[1]} {'./text'} ^b"
    ].join('\n\n')
    const {code, text} = await run('![[a#^b]]', {'sub/a.mdx': a})
    expect(text).toBe('function sub/p.png ./text')
    expect(code).toMatch(/import ['"]\.\/sub\/Tag\.mjs['"]/)
    expect(code).toMatch(/import\(['"]\.\/sub\/Tag\.mjs['"]\), require\(['"]!raw!\.\/x\.txt/)
  })

  test('elements compile as they do on their own page', async () => {
    const a = '<ul>\n  <li>One</li>\n  <li>Two</li>\n</ul>\n\n<h2>Mine</h2>'
    const options = {components: {h2: 'h6'}}
    const own = await run(a, {}, options)
    const {html} = await run('![[a]]', {'a.mdx': a}, options)
    expect(own.text).toBe('One Two Mine')
    expect(html.replaceAll('\n', '')).toContain(own.html.replaceAll('\n', ''))
  })
})
