import {htmlUrlsOf, Note} from '@blocklink/note/internal'
import {expect, test} from 'vitest'

const noteOf = (data, path = 'a.md') => new Note(path, {data}, Infinity, {math: true})

test.each([
  ['after an attribute that holds >', '<img alt="a > b" src="a.png">', ['a.png']],
  ['in any quotes and case', "<IMG SRC = a.png> <a href='b c.pdf#x'>", ['a.png', 'b c.pdf']],
  [
    'in a srcset',
    '<img srcset="a.png 1x,b,c.png 2x, d.png, e.png">',
    ['a.png', 'b,c.png', 'd.png', 'e.png']
  ],
  [
    'over the lines of a quote',
    '> <img\n> src="a.png">\n>\n> b <img\n> src="b.png">',
    ['a.png', 'b.png']
  ],
  [
    'in a cell and a footnote',
    '| \\| <img src="a.png"> |\n|-|\n\nb^[<img src="b.png">]',
    ['a.png', 'b.png']
  ],
  ['but in no other attribute', `<img alt=' src="a.png"' data-src="b.png">`, []],
  [
    'nor in a comment or script',
    '<!-- <img src="a.png"> -->\n\n<script>"<img src=b.png>"</script>',
    []
  ],
  ['nor in code or math', '`<img src="a.png">` $<img src="b.png">$\n\n    <img src="c.png">', []]
])('URLs are found %s', (_, text, expected) => {
  const found = htmlUrlsOf(noteOf(text).outline)
  expect(found.map(({url}) => url)).toEqual(expected)
  expect(found.map(({start, end}) => text.slice(start, end))).toEqual(expected)
})

test('a URL is decoded', () => {
  expect(htmlUrlsOf(noteOf('<img src="a&amp;b&#33;.png?x">').outline)).toEqual([
    {url: 'a&b!.png', start: 10, end: 26}
  ])
})

test('MDX has URLs and ids in tags that hold expressions', () => {
  const note = noteOf(
    '<Box id="top" n={1}>\n\n  <img style={{a: 1}} src="a.png" /> `<a id="no">`\n\n</Box>',
    'a.mdx'
  )
  expect(htmlUrlsOf(note.outline).map(({url}) => url)).toEqual(['a.png'])
  expect([...note.targets.htmlIds]).toEqual(['top'])
})
