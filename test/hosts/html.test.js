import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, expect, test} from 'vitest'
import {siteFaults} from '../support/site.js'
import {expectBlockLinksToLand, filesWith} from './support/example.js'
import {expectPreviewsToWork} from './support/preview.js'
import {emptyProject} from './support/project.js'

const project = emptyProject('html')
const out = join(project.folder, 'site')

beforeAll(async () => {
  writeFileSync(join(project.folder, 'package.json'), '{"private": true}')
  await project.install('blocklink')
  await project.run('npx --no blocklink build ../vault --out site --base /notes/ --strict')
})

test('the site has no dead link, no marker and no draft', () => {
  expect(siteFaults(out, '/notes/')).toEqual([])
  expect(filesWith(out, 'rest for half an hour')).toContain('index.html')
  expect(filesWith(out, 'surprise cake')).toEqual([])
})

test('block links land on their blocks', () => expectBlockLinksToLand(out, {base: '/notes/'}))

test('links preview their blocks, and blocks count their citations', () =>
  expectPreviewsToWork(out, {base: '/notes/'}))
