import {expect, test} from 'vitest'
import {published} from '../packages/publish/test/support.js'
import {expectDiagnostics, expectPage} from './support/expect-fixture.js'
import {siteFixtures} from './support/fixtures.js'

test.each(siteFixtures.map((fixture) => [fixture.title, fixture]))('%s', async (_, fixture) => {
  const {site, json, diagnostics} = await published(fixture.vault, {target: 'html'})
  const {url} = json('routes').pages.find(({path}) => path === fixture.at)
  expectPage(fixture, /<main.*<\/main>/s.exec(site[`${url.slice(1)}index.html`])[0])
  expectDiagnostics(fixture, diagnostics)
  expect(Object.keys(site).filter((path) => (path + site[path]).includes('CANARY'))).toEqual([])
})
