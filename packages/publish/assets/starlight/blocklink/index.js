// Blocklink writes this folder again on each build. Make your changes in astro.config.mjs.
import {readFileSync} from 'node:fs'
import {directions} from './directions.js'
import {headingIds} from './heading-ids.js'
import {movePages, serveMovedPages} from './moves.js'

const file = new URL('site.json', import.meta.url)
// When the dev server restarts, it runs astro.config.mjs again but not this module. So nothing is kept.
const read = () => JSON.parse(readFileSync(file, 'utf8'))

/** Options for Starlight that follow the notes. */
export const options = {
  get title() {
    return read().title
  },
  get locales() {
    const {locale} = read()
    return locale && {root: locale}
  },
  get sidebar() {
    return read().sidebar
  },
  get head() {
    return read().head
  },
  favicon: '/blocklink/favicon.svg',
  customCss: ['./src/blocklink/style.css', './src/blocklink/starlight.css'],
  components: {
    PageTitle: './src/blocklink/PageTitle.astro',
    PageSidebar: './src/blocklink/PageSidebar.astro',
    MarkdownContent: './src/blocklink/MarkdownContent.astro'
  }
}

/** Gives pages and headings the URLs that the links between the notes use. */
export const integration = {
  name: 'blocklink',
  hooks: {
    'astro:config:setup'({config, updateConfig, addWatchFile}) {
      const {site, base, locale} = read()
      addWatchFile(file)
      if (site) updateConfig({site})
      if (base !== '/') updateConfig({base})
      // `--force` must keep its hyphens.
      Object.assign(config.markdown.processor.options.features ?? {}, {smartPunctuation: false})
      config.markdown.processor.options.mdastPlugins?.push(headingIds)
      config.markdown.processor.options.hastPlugins?.push(directions(locale?.dir === 'rtl'))
    },
    'astro:server:setup'({server}) {
      const {base, moves} = read()
      serveMovedPages(server, base, moves)
    },
    'astro:build:done': ({dir}) => movePages(dir, read().moves)
  }
}
