// Packs the packages as npm is to get them. The `repository` of the root's `package.json` is their public address.
import {existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, join, posix} from 'node:path'
import {splice} from '../packages/core/dist/bundle/internal.js'
import {linkSpans, Outline, parserFor} from '../packages/note/dist/bundle/internal.js'
import {packages, pnpm, readJson, root, run, tarballStem} from './workspace.js'

/** Returns the address of the repository's web page, or undefined if none is set. */
function repositoryUrl() {
  const {repository} = readJson(join(root, 'package.json'))
  const url = (repository?.url ?? repository)?.replace(/^git\+|(?:\.git)?\/?$/g, '')
  if (url !== undefined && !url.startsWith('https://'))
    throw new Error(`"repository" in package.json must start with https://, but is "${url}"`)
  return url
}

/** Returns a readme whose links to the repository's files are absolute or, without an address, plain text. */
export function withPublicLinks(markdown, directory, repository) {
  const changes = linkSpans(new Outline(markdown, parserFor(''))).flatMap((span) => {
    const {request, start, end} = span
    if (!span.markdown || /^(?:[a-z]+:|#)/.test(request.url)) return []
    const {labelEnd, destination} = span.markdown
    if (repository)
      return {...destination, text: `${repository}/blob/HEAD/${posix.join(directory, request.url)}`}
    return {start, end, text: markdown.slice(markdown.indexOf('[', start) + 1, labelEnd)}
  })
  return splice(markdown, changes)
}

/** Writes every package's tarball into a folder. Returns each as `{manifest, file}`. */
export function packAll(out) {
  const repository = repositoryUrl()
  const filters = packages().flatMap(({manifest}) => ['--filter', manifest.name])
  pnpm([...filters, 'pack', '--pack-destination', out], {stdio: ['ignore', 'ignore', 'inherit']})

  return packages().map(({folder, manifest}) => {
    const file = join(out, `${tarballStem(manifest)}.tgz`)
    const directory = `packages/${basename(folder)}`
    const unpacked = mkdtempSync(join(tmpdir(), 'blocklink-tarball-'))
    const edit = (name, change) => {
      const path = join(unpacked, 'package', name)
      if (existsSync(path)) writeFileSync(path, change(readFileSync(path, 'utf8')))
    }
    run('tar', ['-xzf', file], {cwd: unpacked})
    edit('readme.md', (text) => withPublicLinks(text, directory, repository))
    if (repository) {
      const added = {repository: {type: 'git', url: `git+${repository}.git`, directory}}
      edit(
        'package.json',
        (text) => `${JSON.stringify({...JSON.parse(text), ...added}, undefined, 2)}\n`
      )
    }
    // npm's own packer writes no owners, times or extended attributes, which `tar` would.
    run('npm', ['pack', '--ignore-scripts', '--loglevel=error', '--pack-destination', out], {
      cwd: join(unpacked, 'package'),
      stdio: ['ignore', 'ignore', 'inherit']
    })
    rmSync(unpacked, {recursive: true})
    return {manifest, file}
  })
}
