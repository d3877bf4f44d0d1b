import {idsInHtml, readMarkup, urlsInHtml} from '@blocklink/core/internal'
import fc from 'fast-check'
import {parseFragment} from 'parse5'
import {expect, test} from 'vitest'
import {runs} from '../../../test/support/generate.js'

function elementsOf({tagName, attrs, childNodes = []}) {
  const own = tagName ? [[tagName, attrs.map(({name, value}) => [name, value])]] : []
  return [...own, ...childNodes.flatMap(elementsOf)]
}

test('start tags and their attributes are those that parse5 finds', () => {
  const pieces = [
    '<span',
    '<IMG',
    '<script>',
    '</script',
    '<textarea>',
    '</textarea>',
    '</span',
    '<!--',
    '-->',
    '--!>',
    '<!',
    '<?',
    '</',
    '<',
    '>',
    '>',
    ' ',
    '\n',
    ' /',
    '=',
    '"',
    "'",
    'id',
    ' a=b',
    ' c="d>"',
    'e'
  ]
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), {maxLength: 12}), (parts) => {
      const html = parts.join('')
      const tags = readMarkup(html).tags.map(({name, attributes}) => [
        name,
        attributes.map((one) => [one.name, html.slice(one.start, one.end)])
      ])
      expect(tags, html).toEqual(elementsOf(parseFragment(html)))
    }),
    runs(10_000)
  )
})

test('ids and URLs are decoded, but for names of references that are not known', () => {
  expect(idsInHtml('<p id="&#x5E;a&#94;"><a name=b&amp;c><b name="no">')).toEqual(['^a^', 'b&c'])
  expect(urlsInHtml('<img src="gr&uuml;n&#0;.png">')[0].url).toBe('gr&uuml;n&#0;.png')
})

test('unclosed tags take linear time', () => {
  for (const piece of ['<a b="', '<a ', '<!--', '<script>', '<a b=c '])
    expect(readMarkup(piece.repeat(100_000)).tags.length).toBeLessThan(2)
})
