import {fileURLToPath} from 'node:url'
import type {Loader, NextConfig} from './next.js'
import type {LoaderSettings} from './registry.js'

const [loader, remark, recma] = ['loader.js', 'remark.js', 'recma.js'].map((name) =>
  fileURLToPath(new URL(name, import.meta.url))
) as [string, string, string]

const noMdx =
  'Blocklink finds no @next/mdx in the config. Write `withBlocklink(withMDX(config), options)`, in that order'

/** Returns the parts of a config that put Blocklink into the rule of `@next/mdx`, for webpack and Turbopack. */
export function joinBundlers(config: NextConfig, settings: LoaderSettings): NextConfig {
  if (config.experimental?.mdxRs)
    throw new Error('Blocklink is a remark plugin, which `experimental.mdxRs` does not run')
  let isJoined = false

  /** The last loader runs first. The remark plugin is first, so that the site's own see embedded content. */
  function join<T>(loaders: T[]): T[] {
    if (!loaders.some(isMdxLoader)) return loaders
    isJoined = true
    const joined = loaders.map((one) => {
      if (!isMdxLoader(one)) return one
      const remarkPlugins = [[remark, settings], ...(one.options?.remarkPlugins ?? [])]
      const recmaPlugins = [recma, ...(one.options?.recmaPlugins ?? [])]
      return {...one, options: {...one.options, remarkPlugins, recmaPlugins}}
    })
    return [...joined, {loader, options: settings} as T]
  }

  const webpack: NextConfig['webpack'] = (given, context) => {
    const result = config.webpack?.(given, context) ?? given
    for (const rule of result.module.rules) if (Array.isArray(rule?.use)) rule.use = join(rule.use)
    if (!isJoined) throw new Error(noMdx)
    return result
  }
  if (!process.env.TURBOPACK) return {webpack}

  const rules = Object.entries(config.turbopack?.rules ?? {}).map(([glob, value]) => [
    glob,
    [value].flat().map((rule) => (rule.loaders ? {...rule, loaders: join(rule.loaders)} : rule))
  ])
  if (!isJoined) throw new Error(noMdx)
  return {webpack, turbopack: {...config.turbopack, rules: Object.fromEntries(rules)}}
}

function isMdxLoader<T>(use: T): use is T & Loader {
  return /[\\/]mdx-js-loader\.js$/.test((use as Partial<Loader> | undefined)?.loader ?? '')
}
