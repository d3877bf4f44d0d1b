import {fileURLToPath} from 'node:url'
import type {MdxOptions, ParseFrontMatter} from './host.js'
import {remarkSite} from './remark.js'
import type {DocusaurusSite} from './site.js'

/** A rule of webpack or Rspack. */
export interface Rule {
  include?: unknown
  use?: unknown
}

interface Use {
  loader?: string
  options?: object
}

const loader = fileURLToPath(new URL('loader.js', import.meta.url))

/** Puts the remark plugin first, and the loader last, in the MDX rule of each content plugin. */
export function joinMdxRules(
  rules: Rule[],
  site: () => DocusaurusSite,
  parseFrontMatter: ParseFrontMatter
): void {
  const mdxRules = rules.filter((rule) => Array.isArray(rule?.use) && rule.use.some(isMdxLoader))
  if (mdxRules.length === 0) {
    throw new Error('Blocklink finds no MDX rule in the bundler. It works with Docusaurus 3.10')
  }

  for (const rule of mdxRules) {
    const uses = rule.use as Use[]
    // The rule without `include` is for stray Markdown, such as a package's readme.
    if (!rule.include || uses[0]?.loader === loader) continue
    const joined = uses.map((use) => {
      if (!isMdxLoader(use)) return use
      // Without `processors` the loader makes new ones, from these options.
      const {processors, ...options} = use.options as MdxOptions
      const plugins = [[remarkSite, site, options], ...(options.beforeDefaultRemarkPlugins ?? [])]
      // Whether a page is a draft has already been decided, and a partial must have no front matter at all.
      const markdownConfig = options.markdownConfig && {...options.markdownConfig, parseFrontMatter}
      return {...use, options: {...options, markdownConfig, beforeDefaultRemarkPlugins: plugins}}
    })
    rule.use = [{loader, options: {site}}, ...joined]
  }
}

function isMdxLoader(use: Use | undefined): boolean {
  return /[\\/](?:docusaurus-)?mdx-loader[\\/]/.test(use?.loader ?? '')
}
