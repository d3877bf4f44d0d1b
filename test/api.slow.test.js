import {join} from 'node:path'
import {expect, test} from 'vitest'
import {reports} from '../scripts/api.js'
import {root} from '../scripts/workspace.js'
import {readFolder} from './support/folder.js'

test('the public types and flags are those in api/; `npm run api` records a change', {
  timeout: 600_000
}, () => {
  expect(reports()).toEqual(readFolder(join(root, 'api')))
})
