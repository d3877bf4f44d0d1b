import {inspect, Linker, withSiteRules} from '@blocklink/linker/internal'
import {Note} from '@blocklink/note/internal'
import {expect, test} from 'vitest'

test('of a URL that the host checks, only the name of an attachment is looked for elsewhere', () => {
  const paths = {'node.js': 'x/node.js.md', 'a.canvas': 'x/a.canvas', two: 'x/two.md'}
  const resolve = (name) => paths[name] && {path: paths[name], url: `/${paths[name]}`}
  const linker = new Linker({resolver: withSiteRules({resolve}, {follows: () => 'route'})})
  const note = new Note('a.md', {data: '[a](node.js) [b](a.canvas) [c](two) [d](b.pdf)'}, Infinity)
  const {links, diagnostics} = inspect(linker, note)
  expect(links.map(({url}) => url)).toEqual(['/x/a.canvas'])
  expect(diagnostics).toEqual([])
})
