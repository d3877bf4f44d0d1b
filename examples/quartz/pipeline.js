// Quartz's core is not on npm. This loads and runs its plugins in the order and manner that it does.
import {readdirSync, readFileSync, statSync} from 'node:fs'
import {join, matchesGlob} from 'node:path'
import {slugifyFilePath} from '@quartz-community/utils'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'

const methods = {transformer: /Plugins$|^textTransform$/, filter: /^shouldPublish$/}

/** Make the transformers and filters of a parsed `quartz.config.yaml`. */
export async function configure({configuration, plugins}) {
  const entries = []
  for (const {source, enabled, order, options} of plugins) {
    if (!enabled) continue
    const folder = new URL(`${source[0] === '.' ? '' : 'node_modules/'}${source}/`, import.meta.url)
    const {quartz} = JSON.parse(readFileSync(new URL('package.json', folder)))
    const module = await import(new URL('dist/index.js', folder))
    const settings = {...quartz.defaultOptions, ...options}
    entries.push({module, settings, quartz, order: order ?? quartz.defaultOrder ?? 50})
  }
  const make = (category) =>
    entries
      .filter(({quartz}) => [quartz.category].flat().includes(category))
      .sort((left, right) => left.order - right.order)
      .map(({module, settings}) => instantiate(module, settings, methods[category]))
  return {configuration, plugins: {transformers: make('transformer'), filters: make('filter')}}
}

/** A plugin is the default export, or else the export whose result has the category's methods. */
function instantiate(module, settings, method) {
  const fits = (factory) => {
    try {
      return Object.keys(factory()).some((key) => method.test(key))
    } catch {
      return false
    }
  }
  return (module.default ?? Object.values(module).find(fits))(settings)
}

/** Parse a folder. Gives the build's `context`, and `[tree, file]` for each published note. */
export async function parseFolder(directory, cfg) {
  const ignored = cfg.configuration.ignorePatterns.flatMap((glob) => [glob, `${glob}/**`])
  const allFiles = readdirSync(directory, {recursive: true})
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => statSync(join(directory, path)).isFile())
    .filter((path) => !ignored.some((glob) => matchesGlob(path, glob)))
  const allSlugs = allFiles.map((path) => slugifyFilePath(path))
  const context = {argv: {directory}, cfg, allFiles, allSlugs}
  const {transformers, filters} = cfg.plugins
  const pluginsOf = (hook) => transformers.flatMap((plugin) => plugin[hook]?.(context) ?? [])
  const markdown = unified().use(remarkParse).use(pluginsOf('markdownPlugins'))
  const html = unified().use(remarkRehype, {allowDangerousHtml: true}).use(pluginsOf('htmlPlugins'))

  const parsed = []
  for (const relativePath of allFiles.filter((path) => path.endsWith('.md'))) {
    const path = join(directory, relativePath)
    const value = transformers.reduce(
      (text, plugin) => plugin.textTransform?.(context, text) ?? text,
      readFileSync(path, 'utf8').trim()
    )
    const data = {filePath: path, relativePath, slug: slugifyFilePath(relativePath)}
    const file = new VFile({path, value, data})
    parsed.push([await markdown.run(markdown.parse(file), file), file])
  }

  const pages = []
  for (const [tree, file] of parsed) {
    // In a large site, trees and data are copied between threads here.
    file.data = structuredClone(file.data)
    pages.push([await html.run(structuredClone(tree), file), file])
  }
  const isPublished = (page) => filters.every((filter) => filter.shouldPublish(context, page))
  return {context, pages: pages.filter(isPublished)}
}
