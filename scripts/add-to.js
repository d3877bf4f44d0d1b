// `npm run add-to -- <project> [package…]` installs packages of this checkout into a project.
import {existsSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {install} from './package-manager.js'
import {vendor} from './vendor.js'

const [folder = '', ...names] = process.argv.slice(2)
const project = resolve(process.env.INIT_CWD ?? '.', folder)

try {
  if (!folder) throw new Error('Usage: npm run add-to -- <project> [package…]')
  if (!existsSync(join(project, 'package.json')))
    throw new Error(`"${project}" has no package.json`)
  vendor(project, names)
} catch (error) {
  console.error(error.message)
  process.exit(2)
}
install(project)
