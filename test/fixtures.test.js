import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {engines} from './support/engines.js'
import {expectDiagnostics, expectPage} from './support/expect-fixture.js'
import {fixtures} from './support/fixtures.js'
import {folderOf} from './support/folder.js'

async function check(create, fixture) {
  const {page, at = 'page.md', files, options} = fixture
  const root = folderOf({...files, [at]: page})
  const {html, result} = await create({root, ...options})(page, join(root, at))
  expectPage(fixture, html)
  expectDiagnostics(fixture, result.diagnostics)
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
