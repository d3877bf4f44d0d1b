// Blocklink writes this folder again on each build. Make your changes in astro.config.mjs.
import {readFileSync} from 'node:fs'
import {headingIds} from './heading-ids.js'
import {movePages, serveMovedPages} from './moves.js'

const file = new URL('site.json', import.meta.url)
const {title, locale, site, base, sidebar, moves} = JSON.parse(readFileSync(file, 'utf8'))

/** Options for Starlight that follow the notes. */
export const options = {
  title,
  ...(locale && {locales: {root: locale}}),
  favicon: '/blocklink/favicon.svg',
  sidebar,
  customCss: ['./src/blocklink/style.css', './src/blocklink/starlight.css'],
  components: {
    PageTitle: './src/blocklink/PageTitle.astro',
    MarkdownContent: './src/blocklink/MarkdownContent.astro'
  }
}

/** Gives pages and headings the URLs that the links between the notes use. */
export const integration = {
  name: 'blocklink',
  hooks: {
    'astro:config:setup'({config, updateConfig, addWatchFile}) {
      addWatchFile(file)
      if (site) updateConfig({site})
      if (base !== '/') updateConfig({base})
      config.markdown.processor.options.mdastPlugins?.push(headingIds)
    },
    'astro:server:setup': ({server}) => serveMovedPages(server, base, moves),
    'astro:build:done': ({dir}) => movePages(dir, moves)
  }
}
