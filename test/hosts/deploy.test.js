// Each service's set-up is read as that service would, and its commands are run in a fresh clone.
import {existsSync, readFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {createLinter} from 'actionlint'
import {load} from 'js-yaml'
import {parse} from 'smol-toml'
import {beforeAll, expect, test} from 'vitest'
import {writeFiles} from '../support/folder.js'
import {siteFaults} from '../support/site.js'
import {filesWith} from './support/example.js'
import {emptyProject, Project} from './support/project.js'

const top = emptyProject('deploy')
const project = new Project(join(top.folder, "ann's site"))
const url = 'https://example.com/notes'

/** For each service: its file, and from that the script, the folder where it starts, its variables and the site. */
const services = {
  github: [
    '.github/workflows/blocklink.yml',
    (text) => {
      const {steps} = load(text).jobs.publish
      const step = steps.find(({run}) => run)
      const {path} = steps.find(({uses}) => uses?.includes('upload-pages')).with
      return {script: step.run, cwd: step['working-directory'], env: {SITE_URL: url}, site: path}
    }
  ],
  gitlab: [
    '.gitlab-ci.yml',
    (text) => {
      const [job] = Object.values(load(text))
      return {
        script: job.script.join('\n'),
        cwd: '.',
        env: {CI_PAGES_URL: url},
        site: job.pages.publish
      }
    }
  ],
  netlify: [
    'netlify.toml',
    (text) => {
      const {base, command, publish} = parse(text).build
      return {script: `npm ci\n${command}`, cwd: base, site: join(base, publish)}
    }
  ],
  vercel: [
    "ann's site/vercel.json",
    (text) => {
      const {buildCommand, outputDirectory} = JSON.parse(text)
      return {
        script: `npm ci\n${buildCommand}`,
        cwd: "ann's site",
        site: join("ann's site", outputDirectory)
      }
    }
  ],
  cloudflare: [
    "ann's site/wrangler.toml",
    (text, printed) => ({
      script: `npm ci\n${/build command: (.*)/.exec(printed)[1]}`,
      cwd: "ann's site",
      site: join("ann's site", parse(text).pages_build_output_dir)
    })
  ]
}

beforeAll(async () => {
  writeFiles(top.folder, {'.gitignore': 'node_modules'})
  writeFiles(project.folder, {
    'package.json': '{"private": true}',
    'my notes/blocklink.config.json': '{"version": 1, "watch": true}',
    'my notes/index.md': '[[tea#^hot]]',
    'my notes/tea.md': 'Boil it. ^hot',
    'my notes/diary.md': '---\nprivate: true\n---\nCANARY'
  })
  await project.install('blocklink')
  await top.run(
    'git init -q && git add -A && git -c user.name=a -c user.email=a@example.com commit -qm Notes'
  )
})

test.each([
  ...Object.keys(services).map((service) => [service, 'html']),
  ['github', 'starlight'],
  ['netlify', 'starlight']
])('%s builds the %s target', async (service, target) => {
  const [path, read] = services[service]
  rmSync(join(top.folder, path), {force: true})
  const printed = await project.run(
    `npx --no blocklink init "my notes" --deploy ${service} --target ${target}`
  )
  expect(printed).not.toContain('cannot build')
  const text = readFileSync(join(top.folder, path), 'utf8')
  if (service === 'github') expect((await createLinter())(text, path)).toEqual([])

  const {script, cwd, env, site} = read(text, printed)
  const clone = join(top.folder, '../clone')
  rmSync(clone, {recursive: true, force: true})
  await top.run(`git clone -q . "${clone}"`)
  await new Project(join(clone, cwd)).run(`set -e\n${script}`, {
    ...env,
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false'
  })

  const built = join(clone, site)
  expect(readFileSync(join(built, 'index.html'), 'utf8')).toContain(
    `href="${env ? '/notes' : ''}/tea/#%5Ehot"`
  )
  expect(siteFaults(built, env ? '/notes/' : '/')).toEqual([])
  expect(existsSync(join(built, '404.html'))).toBe(true)
  expect(existsSync(join(built, 'sitemap.xml'))).toBe(Boolean(env))
  expect(filesWith(built, 'CANARY')).toEqual([])
})
