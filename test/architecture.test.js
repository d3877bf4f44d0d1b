// The layout that docs/architecture.md describes.
import {readdirSync, readFileSync} from 'node:fs'
import {basename, dirname, join, relative} from 'node:path'
import {parseAst} from 'rolldown/parseAst'
import {expect, test} from 'vitest'
import {allPackages, root} from '../scripts/workspace.js'

/** A package imports only from rows above its own. */
const layers = [
  ['core'],
  ['micromark-extension-block-anchor', 'micromark-extension-block-link', 'markdown-it-syntax'],
  ['linker'],
  ['note'],
  ['vault'],
  ['mdast-util-blocklink'],
  ['remark-blocklink', 'rehype-blocklink', 'markdown-it-blocklink', 'satteri-blocklink'],
  ['obsidian'],
  ['client'],
  ['host'],
  [
    'astro-blocklink',
    'docusaurus-plugin-blocklink',
    'eleventy-plugin-blocklink',
    'next-blocklink',
    'quartz-blocklink',
    'vitepress-plugin-blocklink'
  ],
  ['publish'],
  ['language-server'],
  ['cli', 'vscode']
]
const layerOf = (folder) => layers.findIndex((row) => row.includes(folder))

/** Every import and re-export of a module, those of types and the dynamic ones included. */
function importsIn(node, found = []) {
  if (/^(?:Import|Export|TSImportType)/.test(node?.type) && node.source?.value) {
    const names = node.specifiers?.map(({imported, local}) => (imported ?? local).name)
    found.push({specifier: node.source.value, names: names ?? ['*']})
  }
  if (node && typeof node === 'object')
    for (const child of Object.values(node)) importsIn(child, found)
  return found
}

const folders = new Map(
  allPackages().map(({folder, manifest}) => [manifest.name, basename(folder)])
)
const modules = allPackages().flatMap(({folder, manifest}) =>
  readdirSync(join(folder, 'src'), {recursive: true})
    .filter((name) => name.endsWith('.ts'))
    .map((name) => {
      const file = join(folder, 'src', name)
      const imports = importsIn(parseAst(readFileSync(file, 'utf8'), {lang: 'ts'}))
      return {path: relative(root, file), folder: basename(folder), manifest, imports}
    })
)

/** The folder of the workspace's package that a specifier names, if it names one. */
function packageOf(specifier, {imports}) {
  const [name] = /^(?:@[^/]+\/)?[^/]+/.exec(imports?.[specifier]?.node ?? specifier)
  return folders.get(name)
}

function upwardImports(list) {
  return list.flatMap(({path, folder, manifest, imports}) =>
    imports
      .filter(({specifier}) => {
        const other = specifier.startsWith('.')
          ? join(dirname(path), specifier).split(/[/\\]/)[1]
          : packageOf(specifier, manifest)
        if (specifier.startsWith('.')) return other !== folder
        return other !== undefined && layerOf(other) >= layerOf(folder)
      })
      .map(({specifier}) => `${path} imports ${specifier}`)
  )
}

function circles(list) {
  const byPath = new Map(list.map((module) => [module.path, module]))
  const done = new Set()
  const found = []
  function visit(path, trail) {
    if (trail.includes(path)) found.push([...trail.slice(trail.indexOf(path)), path].join(' > '))
    if (trail.includes(path) || done.has(path)) return
    for (const {specifier} of byPath.get(path)?.imports ?? []) {
      if (specifier.startsWith('.'))
        visit(join(dirname(path), specifier).replace(/\.js$/, '.ts'), [...trail, path])
    }
    done.add(path)
  }
  for (const {path} of list) visit(path, [])
  return found
}

test('every package has a layer', () => {
  expect(layers.flat().sort()).toEqual([...folders.values()].sort())
})

test('no import runs upward or sideways', () => {
  expect(upwardImports(modules)).toEqual([])
})

test('no files import each other in a circle, even for a type', () => {
  expect(circles(modules)).toEqual([])
})

test('both checks catch what they look for', () => {
  const module = (path, code) => ({
    path: join('packages/linker/src', path),
    folder: 'linker',
    manifest: {},
    imports: importsIn(parseAst(code, {lang: 'ts'}))
  })
  const bad = [
    module('a.ts', "import type {B} from './b.js'; import('@blocklink/vault/node')"),
    module('b.ts', "export {a} from './a.js'; import '../../vault/src/store.js'")
  ]
  expect(upwardImports(bad)).toHaveLength(2)
  expect(circles(bad)).toHaveLength(1)
})

test('the linker and the reader import nothing of Node', () => {
  const specifiers = modules
    .filter(({folder}) => layerOf(folder) <= layerOf('note'))
    .flatMap(({imports}) => imports.map(({specifier}) => specifier))
  expect(specifiers.filter((specifier) => specifier.startsWith('node:'))).toEqual([])
})

test.each(['linker', 'mdast-util-blocklink', 'markdown-it-blocklink'])(
  '%s brings no parser of its own',
  (name) => {
    const specifiers = modules
      .filter(({folder}) => folder === name || layerOf(folder) < layerOf('linker'))
      .flatMap(({imports}) => imports.map(({specifier}) => specifier))
    expect(
      specifiers.filter((specifier) => /note\/internal|vault|yaml|toml|htmlparser/.test(specifier))
    ).toEqual([])
  }
)

test.each(modules.filter(({path}) => /^internal/.test(basename(path))))(
  '$path lists by name only what another package uses',
  ({path, manifest, imports}) => {
    const entry = `${manifest.name}/${basename(path, '.ts').replace('-', '/')}`
    const used = modules
      .flatMap((module) =>
        module.imports.filter(
          ({specifier}) => (module.manifest.imports?.[specifier]?.node ?? specifier) === entry
        )
      )
      .flatMap(({names}) => names)
    const listed = imports.flatMap(({names}) => names)
    expect(listed.filter((name) => !used.includes(name))).toEqual([])
  }
)
