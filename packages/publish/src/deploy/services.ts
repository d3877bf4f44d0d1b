// The configuration file of each hosting service. Values are written as JSON, which is valid in both YAML and TOML.

/** How a site is built. Paths use `/`, and are relative to the top of the repository unless noted otherwise. */
export interface Build {
  name: string
  /** The folder in which the commands run, or `.` for the top. */
  folder: string
  install: string[]
  /** Returns the commands that build the site. `urlVariable` names an environment variable that has the site's URL. */
  commands(urlVariable?: string): string[]
  /** The folder of the built site, relative to `folder`. */
  site: string
}

export interface SetUp {
  path: string
  text: string
  /** What the user must still do at the service. */
  next: string
}

const node = '24'
const quote = JSON.stringify
const within = (folder: string, path: string): string =>
  folder === '.' ? path : `${folder}/${path}`
const rootSetting = (folder: string): string =>
  folder === '.' ? '' : `, with ${folder} as its root directory`

/** Quotes a word for a POSIX shell, if necessary. */
export function shellWord(text: string): string {
  const word = text.replace(/^-/, './-')
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
}

function github({folder, install, commands, site}: Build): SetUp {
  const value = (name: string): string => `\${{ ${name} }}`
  const text = `name: Publish the notes

on: [push, workflow_dispatch]

permissions:
  contents: read
  pages: write
  id-token: write

jobs:
  publish:
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    concurrency: pages
    environment:
      name: github-pages
      url: ${value('steps.deploy.outputs.page_url')}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: ${node}
      - uses: actions/configure-pages@v6
        id: pages
      - name: Build
        working-directory: ${quote(folder)}
        env:
          SITE_URL: ${value('steps.pages.outputs.base_url')}
        run: |
${[...install, ...commands('SITE_URL')].map((command) => `          ${command}\n`).join('')}      - uses: actions/upload-pages-artifact@v5
        with:
          path: ${quote(within(folder, site))}
      - uses: actions/deploy-pages@v5
        id: deploy
`
  return {
    path: '.github/workflows/blocklink.yml',
    text,
    next: 'In the repository\'s settings, under Pages, choose "GitHub Actions" as the source'
  }
}

function gitlab({folder, install, commands, site}: Build): SetUp {
  const script = [
    ...(folder === '.' ? [] : [`cd ${shellWord(folder)}`]),
    ...install,
    ...commands('CI_PAGES_URL')
  ]
  const text = `publish-notes:
  image: node:${node}
  variables:
    GIT_DEPTH: 0
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
${script.map((command) => `    - ${quote(command)}\n`).join('')}  pages:
    publish: ${quote(within(folder, site))}
  artifacts:
    paths:
      - ${quote(within(folder, site))}
`
  return {path: '.gitlab-ci.yml', text, next: 'Push to the default branch'}
}

// The other three services install a project's packages themselves, and serve a site at the root of its domain.

function netlify({folder, commands, site}: Build): SetUp {
  const text = `[build]
${folder === '.' ? '' : `base = ${quote(folder)}\n`}command = ${quote(commands().join(' && '))}
publish = ${quote(site)}

[build.environment]
NODE_VERSION = "${node}"
`
  return {path: 'netlify.toml', text, next: 'Import the repository at Netlify'}
}

function vercel({folder, commands, site}: Build): SetUp {
  const settings = {framework: null, buildCommand: commands().join(' && '), outputDirectory: site}
  return {
    path: within(folder, 'vercel.json'),
    text: `${JSON.stringify(settings, undefined, 2)}\n`,
    next: `Import the repository at Vercel${rootSetting(folder)}`
  }
}

function cloudflare({name, folder, commands, site}: Build): SetUp {
  const command = commands().join(' && ')
  const project =
    name
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-')
      .slice(0, 58)
      .replace(/-$/, '') ?? 'notes'
  const text = `# Cloudflare Pages takes its build command from the project's settings alone:
# ${command}
name = ${quote(project)}
pages_build_output_dir = ${quote(site)}
`
  return {
    path: within(folder, 'wrangler.toml'),
    text,
    next: `Import the repository at Cloudflare Pages as "${project}"${rootSetting(folder)}, and give it this build command: ${command}`
  }
}

export const services: Record<string, (build: Build) => SetUp> = {
  github,
  gitlab,
  netlify,
  vercel,
  cloudflare
}
