import {cpSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {formatDiagnostic} from '@blocklink/core'
import {openVault} from '@blocklink/vault/node'
import blocklink from 'markdown-it-blocklink'

const site = () => globalThis.VITEPRESS_CONFIG
const isPage = (path) => path.endsWith('.md')
const routeOf = (path) => site()?.rewrites.map[path] ?? path.replace(/^public\//, '')

/** Add Blocklink to a VitePress config, with the options of every Blocklink plugin. */
export function withBlocklink(config, {optIn, include, exclude = [], isPrivate, ...options} = {}) {
  const {srcDir = '.', srcExclude = []} = config
  const vault = openVault(resolve(fileURLToPath(new URL('..', import.meta.url)), srcDir), {
    ...options,
    optIn,
    include,
    exclude: [...exclude, ...srcExclude, '**/dist'],
    isPrivate: (path, file) => !isPage(path) || isPrivate?.(path, file),
    // VitePress makes a page's URL from its path, and adds `base`.
    url: (path) => `/${routeOf(path).split('/').map(encodeURIComponent).join('/')}`
  })
  const targets = () => vault.paths().map((path) => vault.resolve(`/${path}`))
  const pages = (isPrivate) =>
    targets().filter((target) => isPage(target.path) && Boolean(target.private) === isPrivate)

  return {
    ...config,
    // VitePress knows no drafts.
    srcExclude: [...srcExclude, ...pages(true).map(({path}) => path.replace(/[^\w/]/g, '\\$&'))],
    markdown: {
      ...config.markdown,
      config(md) {
        config.markdown?.config?.(md)
        md.use(blocklink, {
          onDiagnostic: (diagnostic) => site().logger.warn(formatDiagnostic(diagnostic)),
          ...options,
          resolver: vault
        })
        md.use(keepBlockFragments)
      }
    },
    // Vite bundles images and films. This adds sound and PDF.
    vue: {
      template: {
        transformAssetUrls: {
          img: ['src'],
          video: ['src', 'poster'],
          source: ['src'],
          audio: ['src'],
          iframe: ['src']
        }
      },
      ...config.vue
    },
    // Vite leaves out the files that are only linked to.
    async buildEnd(siteConfig) {
      for (const {target, embed} of pages(false).flatMap(({path}) => vault.links(path))) {
        if (!target || isPage(target) || vault.resolve(`/${target}`).private) continue
        if (embed && /\.(?:avif|gif|jpe?g|mp[34]|pdf|png|svg|webp)$/i.test(target)) continue
        cpSync(join(vault.root, target), join(siteConfig.outDir, routeOf(target)))
      }
      await config.buildEnd?.(siteConfig)
    }
  }
}

/** VitePress 2 slugs the fragment of every link, which takes the `^` from a block's id. */
function keepBlockFragments(md) {
  const render = md.renderer.rules.link_open
  md.renderer.rules.link_open = (tokens, index, ...rest) => {
    const [fragment] = /#%5E[a-z\d-]+$/.exec(tokens[index].attrGet('href')) ?? []
    const html = render(tokens, index, ...rest)
    return fragment ? html.replace(/( href="[^"#]*)#[^"]*/, `$1${fragment}`) : html
  }
}
