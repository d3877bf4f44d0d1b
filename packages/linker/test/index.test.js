import {
  fingerprint,
  Linker,
  openPage,
  resolveLinks,
  withVaultMethods
} from '@blocklink/linker/internal'
import {Note} from '@blocklink/note/internal'
import {expect, test} from 'vitest'

const resolverOver = (texts) => ({
  resolve: (name) => (name in texts ? {path: name, url: `/${name}`} : undefined),
  read: ({path}) => texts[path]
})

/** Ask about one wikilink, as an engine would. */
function answerTo(linker, reference, {host, embed = false} = {}) {
  const passage = openPage(linker, {
    path: 'page',
    source: '',
    headings: () => [],
    host
  })
  const question = {
    type: 'wikilink',
    reference,
    embed,
    place: 'paragraph',
    sectionDepth: 0,
    line: 1,
    column: 1
  }
  const [answer] = resolveLinks(passage, [question])
  const {diagnostics} = passage.page.finish()
  return {answer, href: answer.element?.attributes.href, codes: diagnostics.map(({code}) => code)}
}

function hostFinding(targets) {
  const asked = []
  const read = (markdown) =>
    asked.push(markdown) && {blocks: [], headings: [], html: [], ...targets}
  return {asked, read}
}

test('the host is not asked about a plain note', () => {
  const linker = new Linker({
    resolver: resolverOver({a: '# Tea\n\n- Boil ^x\n\n<div>\n\nA[^1]\n\n[^1]: b'})
  })
  const host = hostFinding({})
  expect(answerTo(linker, {name: 'a', fragment: '^x'}, {host}).href).toBe('/a#%5Ex')
  expect(host.asked).toEqual([])
})

test('the host decides about a container, once for each version of the note', () => {
  const texts = {a: ':::note\nBoil ^x\n:::'}
  const linker = new Linker({resolver: resolverOver(texts)})
  const host = hostFinding({})
  const link = () => answerTo(linker, {name: 'a', fragment: '^x'}, {host})
  expect([link(), link()]).toMatchObject([{href: '/a', codes: ['missing-block']}, {href: '/a'}])
  expect(host.asked).toHaveLength(1)
  texts.a += '\n'
  link()
  expect(host.asked).toHaveLength(2)
})

test('a block that only the host sees is embedded in the syntax of the host', () => {
  const linker = new Linker({resolver: resolverOver({a: '$$\n\nBoil ^x\n\n$$'})})
  const host = hostFinding({blocks: ['x']})
  const {answer, codes} = answerTo(linker, {name: 'a', fragment: '^x'}, {host, embed: true})
  expect([answer.passage.markdown.trim(), codes]).toEqual(['Boil ^x', []])
})

test('one that no syntax explains is a link, with a diagnostic', () => {
  const linker = new Linker({resolver: resolverOver({a: ':::\n```\nBoil ^x'})})
  const host = hostFinding({blocks: ['x']})
  expect(answerTo(linker, {name: 'a', fragment: '^x'}, {host, embed: true})).toMatchObject({
    href: '/a#%5Ex',
    codes: ['bad-embed']
  })
})

test('a host that cannot be asked, or fails, leaves the outline to answer', () => {
  const link = (host) =>
    answerTo(
      new Linker({resolver: resolverOver({a: ':::note\nBoil ^x\n:::'})}),
      {name: 'a', fragment: '^x'},
      {host}
    )
  const doubt = () => ({cause: 'who knows', suggestion: 'Ask'})
  expect(link({read: undefined, doubt})).toMatchObject({href: '/a#%5Ex', codes: ['unsure-link']})
  expect(link({read: () => JSON.parse('{')})).toMatchObject({href: '/a#%5Ex', codes: []})
})

test.each([
  ['## 🎉', '🎉', ['unsure-link']],
  ['## 🎉 ^x', '^x', []],
  ['## 🎉 Tea', 'Tea', []],
  ['<iframe src="a">\n\n</iframe>\n\n<a id="x"></a>\n\nTea ^x', '^x', []],
  ['<iframe src="a">\n\n</iframe>\n\n<a id="x"></a>', 'x', []],
  ['<template>\n\nTea ^x\n\n</template>', '^x', ['unsure-link']],
  ['<template><template></template>\n\nTea ^x', '^x', ['unsure-link']],
  ['<template>\n\n</template>\n\nTea ^x', '^x', []],
  ['<template #side>\n\nTea ^x\n\n</template>', '^x', []],
  ['<Select of="a" />\n\nTea ^x', '^x', []],
  ['<Template>\n\nTea ^x\n\n</Template>', '^x', []],
  ['A List<Template>\n\nTea ^x', '^x', ['unsure-link']],
  ['Use a <select>.\n\nTea ^x', '^x', ['unsure-link']],
  ['Use a `<select>`.\n\nTea ^x', '^x', []],
  ['<select id="x">\n<option>a\n</select>', 'x', []],
  ['<div>\n\n## Tea</div> time', 'Tea time', ['unsure-link']],
  ['## Tea <h3>time', 'Tea time', ['unsure-link']],
  ['## Tea <b>time</b> `</div>`', 'Tea time div', []],
  ['<div title="a\n\n<p title="b">\n\nTea ^x', '^x', ['unsure-link']]
])('a link into %j, to %s, is in doubt only if it may not land', (a, fragment, codes) => {
  const linker = new Linker({resolver: resolverOver({a})})
  expect(answerTo(linker, {name: 'a', fragment}).codes).toEqual(codes)
})

test('fast methods never take the place of the functions of a resolver that wraps them', () => {
  const note = new Note('a', {data: 'Old ^old'}, Infinity)
  const inner = withVaultMethods(resolverOver({a: note.text}), {
    note: (path) => (path === 'a' ? note : undefined)
  })
  const linker = new Linker({resolver: {...inner, read: () => 'New ^new'}})
  expect(new Linker({resolver: inner}).note('a', note.text)).toBe(note)
  expect(answerTo(linker, {name: 'a', fragment: '^new'}).codes).toEqual([])
  expect(answerTo(linker, {name: 'a', fragment: '^old'}).codes).toEqual(['missing-block'])
})

test("a page's fingerprint holds what its host will be asked about", () => {
  const print = (a) => {
    const linker = new Linker({resolver: resolverOver({a})})
    return fingerprint(linker, linker.note('page', '[[a#^x]]'))
  }
  expect(print('Boil ^x')).toBe(print('Stir ^x'))
  expect(print(':::note\nBoil ^x\n:::')).not.toBe(print(':::note\nBoil ^x\n\n:::'))
})
