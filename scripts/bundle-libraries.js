// Browsers get some libraries without the parts that Blocklink never runs, which an application's own
// bundler cannot tell from the rest. Node gets the libraries themselves.
import {readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {isNewerThan, lockfile, root} from './workspace.js'

const standIns = {
  'entities/decode': 'entities.js',
  entities: 'entities.js',
  'linkify-it': 'urls.js',
  mdurl: 'urls.js',
  'punycode.js': 'urls.js',
  'uc.micro': 'unicode.js'
}

/**
 * The functions and methods that are never needed, by module. An outline makes the block and inline passes by
 * themselves, renders nothing, looks for no bare URL, and leaves references in HTML to `entities`.
 * A diagnostic quotes no YAML.
 */
const unused = {
  'markdown-it/dist/markdown-it.mjs': [
    ...[
      'linkify',
      'linkify$1',
      'replace',
      'smartquotes',
      'text_join',
      'normalizeLink',
      'normalizeLinkText'
    ],
    ...['render', 'renderAttrs', 'renderInline', 'renderInlineAsText', 'renderToken'],
    ...['code_block', 'code_inline', 'fence', 'image'].map((name) => `default_rules.${name}`)
  ],
  'markdown-it-footnote/index.mjs': [
    'footnote_tail',
    ...[
      'anchor',
      'anchor_name',
      'block_close',
      'block_open',
      'caption',
      'close',
      'open',
      'ref'
    ].map((name) => `render_footnote_${name}`)
  ],
  'htmlparser2/dist/Tokenizer.js': ['startEntity', 'stateInEntity', 'emitCodePoint'],
  'js-yaml/dist/js-yaml.mjs': ['makeSnippet']
}

/** js-yaml builds every schema as it loads. */
const yamlBuilders = ['defineScalarTag', 'defineSequenceTag', 'defineMappingTag', 'Schema']

export async function bundleLibraries() {
  await bundle(
    'note',
    ['markdown-it', 'markdown-it-footnote', 'htmlparser2', 'js-yaml'],
    (source) => ({
      // A stand-in has only what is used.
      shimMissingExports: true,
      onLog: (level, log, print) => log.code === 'SHIMMED_EXPORT' || print(level, log),
      treeshake: {
        manualPureFunctions: [...yamlBuilders, 'YAML11_SCHEMA'],
        propertyReadSideEffects: false
      },
      plugins: [
        {name: 'stand-ins', resolveId: (id) => standIns[id] && join(source, standIns[id])},
        {name: 'unused', transform: withoutUnused}
      ]
    })
  )
  await bundle('mdast-util-blocklink', ['mdast-util-to-markdown'], (source) => ({
    plugins: [onlyHandlers(source, ['blockquote', 'list'])]
  }))
}

/** Bundle a package's `#libraries`, with the licences of those that it holds. */
async function bundle(name, libraries, optionsFor) {
  const folder = join(root, 'packages', name)
  const [source, file] = ['libraries', 'libraries.browser.js'].map((path) =>
    join(folder, 'dist', path)
  )
  const inputs = readdirSync(source).map((entry) => join(source, entry))
  if (isNewerThan(file, [lockfile, fileURLToPath(import.meta.url), ...inputs])) return

  const {build} = await import('rolldown')
  const licences = libraries.map((library) => {
    const installed = join(folder, 'node_modules', library)
    const licence = readdirSync(installed).find((entry) => /^license/i.test(entry))
    return `${library}\n${readFileSync(join(installed, licence), 'utf8')}`
  })
  await build({
    input: join(source, 'index.js'),
    platform: 'browser',
    ...optionsFor(source),
    output: {file, postBanner: `/* Holds parts of these.\n\n${licences.join('\n')}*/`}
  })
}

/** Take the bodies out of a module's unused functions. */
function withoutUnused(code, id) {
  const [module, names] =
    Object.entries(unused).find(([path]) => id.replaceAll('\\', '/').endsWith(path)) ?? []
  if (!module) return undefined
  const missing = new Set(names)
  const bodies = []
  const visit = (node) => {
    const [name, body] = definitionOf(node, code)
    missing.delete(name)
    if (names.includes(name)) bodies.push(body)
    else
      for (const child of Object.values(node)) if (child && typeof child === 'object') visit(child)
  }
  visit(this.parse(code))
  if (missing.size > 0) this.error(`${module} has no ${[...missing].join(', ')}`)
  return bodies.reduceRight(
    (rest, {start, end}) => `${rest.slice(0, start)}{}${rest.slice(end)}`,
    code
  )
}

/** The name and the body of the function that a node defines, if it defines one. */
function definitionOf({type, id, key, value, left, right, body}, code) {
  if (type === 'FunctionDeclaration') return [id.name, body]
  if (type === 'MethodDefinition') return [key.name, value.body]
  const assigns = type === 'AssignmentExpression' && right.type === 'FunctionExpression'
  return assigns ? [code.slice(left.start, left.end), right.body] : []
}

/** A plugin that leaves only these among the `defaultHandlers` of mdast-util-to-markdown. */
function onlyHandlers(source, names) {
  const library = 'mdast-util-to-markdown'
  const folder = dirname(createRequire(join(source, 'index.js')).resolve(library))
  const imports = names.map(
    (name) => `import {${name}} from ${JSON.stringify(join(folder, 'lib/handle', `${name}.js`))}`
  )
  return {
    name: 'only-handlers',
    resolveId: (id) => (id === library ? `\0${library}` : undefined),
    load: (id) =>
      id === `\0${library}`
        ? `${imports.join('\n')}\nexport const defaultHandlers = {${names}}`
        : undefined
  }
}
