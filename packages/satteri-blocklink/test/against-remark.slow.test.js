import {createVault} from '@blocklink/vault'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import remark from '../../../test/support/engines/remark.js'
import satteri from '../../../test/support/engines/satteri.js'
import {runs} from '../../../test/support/generate.js'
import {parse} from '../../../test/support/html.js'

// Sätteri finds our syntax after parsing, so these are what its parser could take a part of it for.
const pieces = [
  ...['[[a]]', '![[b]]', '![[a]]', '[[a#^s|', '[[a|', '[[', ']]', '[', ']', '![', '!', 'full'],
  ...['](u)', '(u)', '[r] ', '[^1]', '*', '**', '_', '~~', '`', '<i>', '<', '>', ' www.x.com '],
  ...['\\', '\\|', '|', '&amp;', '&#91;', 'é😀', 'w', ' ', '\t', ' ^x', '^y', '\n^z', ' ^a--b'],
  ...['\n', '\n\n', '\r\n', '  \n', '\n> ', '\n- ', '\n  ', '\n# ', '\n1. ', '\n\n|h|\n|-|\n']
]
const pages = fc
  .tuple(
    fc.array(fc.constantFrom(...pieces), {maxLength: 12, size: 'max'}),
    fc.constantFrom('', '\n\n[a]: a.md\n[r]: /r\n\n[^1]: n')
  )
  .map(([parts, definitions]) => parts.join('') + definitions)

const resolver = createVault({files: {'a.md': 'A *x* ^s\n\n- l', 'b.md': 'B'}})

/** A tree without the white space and the spelling of URLs, in which the two engines differ. */
function shapeOf({value, tagName, properties = {}, children}) {
  const plain = (text) => unescape(text).replace(/\s+/g, ' ').trim()
  if (!children) return plain(value)
  const attributes = ['id', 'href', 'src', 'alt', 'className'].map((key) => properties[key] ?? '')
  return `<${tagName} ${attributes.map(plain).join(' ')}>${children.map(shapeOf).join('')}</>`
}

test.each(['satteri', 'satteri with its own wikilinks', 'satteri 0.10'])(
  '%s reads tangled syntax as remark does',
  {timeout: 3_600_000},
  async (name) => {
    const [actual, expected] = [satteri[name], remark.remark].map((create) => create({resolver}))
    const bare = [satteri.satteri(false), remark.remark(false)]
    const outcome = async (render, page) => {
      const {html, result} = await render(page, 'page.md')
      return {html: shapeOf(parse(html.trim())), result}
    }
    const property = fc.asyncProperty(pages, async (page) => {
      const [ours, theirs] = [await outcome(actual, page), await outcome(expected, page)]
      // The engines differ by themselves, as on a tag below a table or a footnote in a link's label.
      const plain = ours.html === theirs.html ? [] : [page, page.replace(/\[\[[ab]\]\]/g, 'w')]
      for (const text of plain) {
        const [left, right] = await Promise.all(bare.map((render) => outcome(render, text)))
        fc.pre(left.html === right.html)
      }
      expect(ours).toEqual(theirs)
    })
    await fc.assert(property, {...runs(1000), examples: [['![full![[a]]](u)']]})
  }
)
