import {createRequire} from 'node:module'
import {cleanFrontMatter, stylesheetsFor, withPreset} from '@blocklink/host/internal'
import {warnOfOptions} from '@blocklink/linker/internal'
import {joinMdxRules, type Rule} from './bundler.js'
import {type Context, loadHost} from './host.js'
import {type Options, validate} from './options.js'
import {plainText} from './plain.js'
import {type AllContent, routesOf} from './routes.js'
import {DocusaurusSite} from './site.js'
import {attachmentGlobs} from './watch.js'

interface Plugin {
  name: string
  allContentLoaded(loaded: {allContent: AllContent}): void
  configureWebpack(): object
  postBuild(built: {outDir: string; baseUrl: string}): void
  getClientModules(): string[]
  getPathsToWatch(): string[]
}

const {resolve} = createRequire(import.meta.url)

/** The latest `DocusaurusSite` for each site folder. The dev server reuses its bundler when it reloads plugins. */
const sites = new Map<string, DocusaurusSite>()

export function createPlugin(context: Context, given: Options): Plugin {
  validate(given)
  const options = withPreset(given)
  const site = new DocusaurusSite(context, loadHost(context), options)
  // Docusaurus adds `id` to the options of every plugin.
  warnOfOptions(given, ['obsidian', 'id'], (line) => site.host.warn(`[blocklink] ${line}`))
  const own = context.siteConfig.markdown.parseFrontMatter
  const parseFrontMatter: typeof own = async (file) => {
    const {frontMatter, content} = await own(file)
    return {frontMatter: cleanFrontMatter(options, frontMatter), content}
  }
  wrapFrontMatter(site)

  return {
    name: 'docusaurus-plugin-blocklink',

    allContentLoaded({allContent}) {
      site.update(routesOf(allContent, context.siteDir))
      sites.set(context.siteDir, site)
    },

    configureWebpack() {
      // Only the bundler has the rules of the plugins that are listed after this one.
      const apply = (compiler: {options: {module: {rules: Rule[]}}}): void =>
        joinMdxRules(
          compiler.options.module.rules,
          () => sites.get(context.siteDir) ?? site,
          parseFrontMatter
        )
      return {plugins: [{apply}]}
    },

    postBuild: ({outDir, baseUrl}) => site.checkPages(outDir, baseUrl),

    getClientModules: () =>
      [...stylesheetsFor(options), '../style.css', './client/target.js'].map((id) => resolve(id)),

    getPathsToWatch: () => site.roots.flatMap((root) => attachmentGlobs(root, context))
  }
}

/** Wraps the parser with which content plugins read a note's metadata. It does not affect what they compile. */
function wrapFrontMatter(site: DocusaurusSite): void {
  const {siteConfig} = site.context
  const {parseFrontMatter} = siteConfig.markdown
  siteConfig.markdown = {
    ...siteConfig.markdown,
    async parseFrontMatter(file) {
      const {frontMatter, content} = await parseFrontMatter(file)
      const hidden = site.hides(file.filePath, file.fileContent, frontMatter)
      const shown = cleanFrontMatter(site.options, frontMatter)
      return {
        frontMatter: hidden ? {...shown, draft: true, unlisted: false} : shown,
        content: plainText(
          site.withoutComments(file.filePath, content),
          file.filePath,
          site.options
        )
      }
    }
  }
}
