import {selectAll} from 'hast-util-select'
import {expect} from 'vitest'
import {blocksOf, faultsOf, linksOf, parse, squeeze, textOf} from './html.js'

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))

/** Expect of a page all that a fixture says of it. */
export function expectPage(fixture, html) {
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
}

export function expectDiagnostics(fixture, diagnostics) {
  if (fixture.anyDiagnostics) return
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
