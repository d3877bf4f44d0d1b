// What the plugin uses of Docusaurus.
import {createRequire} from 'node:module'

export type ParseFrontMatter = (file: {
  filePath: string
  fileContent: string
}) => Promise<{frontMatter: Record<string, unknown>; content: string}>

export interface Context {
  siteDir: string
  siteConfigPath: string
  outDir: string
  generatedFilesDir: string
  localizationDir: string
  i18n: {currentLocale: string}
  siteConfig: {
    presets: unknown[]
    plugins: unknown[]
    staticDirectories: string[]
    trailingSlash?: boolean | undefined
    markdown: {
      format: 'md' | 'mdx' | 'detect'
      parseFrontMatter: ParseFrontMatter
      preprocessor?: ((file: {filePath: string; fileContent: string}) => string) | undefined
      mdx1Compat: {admonitions: boolean; headingIds: boolean}
      anchors: {maintainCase: boolean}
    }
  }
}

/** The options of `@docusaurus/mdx-loader`. */
export interface MdxOptions {
  beforeDefaultRemarkPlugins?: unknown[]
  admonitions?: boolean | {keywords?: string[]; extendDefaults?: boolean}
  /** Set by the blog, which shows a post's title by itself. */
  removeContentTitle?: boolean
  processors?: unknown
  markdownConfig?: Context['siteConfig']['markdown']
}

export interface Host {
  warn(message: string): void
  createSlugger(): {slug(text: string, options: {maintainCase: boolean}): string}
  escapeMarkdownHeadingIds(markdown: string): string
  admonitionTitleToDirectiveLabel(markdown: string, keywords: string[]): string
  getFileLoaderUtils(isServer: boolean): {
    loaders: Record<'inlineMarkdownImageFileLoader' | 'inlineMarkdownLinkFileLoader', string>
  }
}

/** Loads the packages that the site's own Docusaurus uses. */
export function loadHost({siteConfigPath}: Context): Host {
  const load = createRequire(createRequire(siteConfigPath).resolve('@docusaurus/core/package.json'))
  return {...load('@docusaurus/utils'), warn: load('@docusaurus/logger').logger.warn}
}
