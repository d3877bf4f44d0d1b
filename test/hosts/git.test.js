import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import {root} from '../../scripts/workspace.js'
import {folderOf} from '../support/folder.js'
import {siteFaults} from '../support/site.js'
import {exampleVault, Project} from './support/project.js'

test('the last commit installs from Git as a working command', async () => {
  const project = new Project(folderOf())
  writeFileSync(join(project.folder, 'package.json'), '{"private": true}')
  await project.run(`npm install --no-audit --no-fund "git+${pathToFileURL(root)}"`)
  expect(await project.run(`npx --no blocklink check "${exampleVault}"`)).toContain('no problems')
  await project.run(`npx --no blocklink build "${exampleVault}" --out site`)
  expect(siteFaults(join(project.folder, 'site'))).toEqual([])
})
