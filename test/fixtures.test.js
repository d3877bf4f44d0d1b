import {join} from 'node:path'
import {selectAll} from 'hast-util-select'
import {describe, expect, test} from 'vitest'
import {engines} from './support/engines.js'
import {fixtures} from './support/fixtures.js'
import {folderOf} from './support/folder.js'
import {blocksOf, faultsOf, linksOf, parse, squeeze, textOf} from './support/html.js'

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))

async function check(create, fixture) {
  const {page, at = 'page.md', files, options} = fixture
  const root = folderOf({...files, [at]: page})
  const {html, result} = await create({root, ...options})(page, join(root, at))
  const tree = parse(html)

  expect(faultsOf(tree), html).toEqual([])
  if ('text' in fixture) expect(textOf(tree), html).toBe(squeeze(fixture.text))
  for (const text of fixture.has ?? []) expect(html).toContain(text)
  for (const text of fixture.lacks ?? []) expect(html).not.toContain(text)
  if (fixture.blocks) {
    const blocks = mapValues(fixture.blocks, ([tag, text]) => [tag, squeeze(text)])
    expect(blocksOf(tree), html).toEqual(blocks)
  }
  if (fixture.links) {
    expect(linksOf(tree), html).toEqual(fixture.links.map(([text, href]) => [squeeze(text), href]))
  }
  for (const [selector, texts] of Object.entries(fixture.select ?? {})) {
    expect(selectAll(selector, tree).map(textOf), `${selector} in ${html}`).toEqual(
      texts.map(squeeze)
    )
  }

  const {diagnostics} = result
  expect(new Set(diagnostics.map(({code}) => code))).toEqual(new Set(fixture.diagnostics))
  if (fixture.places) {
    expect(diagnostics.map(({path, line, column}) => `${path}:${line}:${column}`)).toEqual(
      fixture.places
    )
  }
  if (fixture.suggestions) {
    expect(diagnostics.map(({suggestion}) => suggestion ?? null)).toEqual(fixture.suggestions)
  }
}

describe.each(Object.entries(engines))('%s', (_, create) => {
  const knowable = fixtures.filter(({title}) => !create.unknowable?.[title])

  test.each(knowable.map((fixture) => [fixture.title, fixture]))('%s', (_, fixture) =>
    check(create, fixture)
  )

  for (const title of Object.keys(create.unknowable ?? {})) {
    test(`is rightly listed as unknowable: ${title}`, async () => {
      const fixture = fixtures.find((fixture) => fixture.title === title)
      await expect(check(create, fixture)).rejects.toMatchObject({name: 'AssertionError'})
    })
  }
})
