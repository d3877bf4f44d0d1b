import {escapeHtml} from '@blocklink/core/internal'
import {isMdx} from '@blocklink/note/internal'
import type {MarkdownIt} from 'markdown-it'
import type {Page, PublishTarget} from '../../types.js'
import {backlinksHtml} from '../backlinks.js'
import {assets} from './assets.js'
import {document, listPath, noteList} from './document.js'
import {createRenderer} from './renderer.js'

/** Plain pages that any web server can serve. */
export const html: PublishTarget = {
  name: 'html',
  *files(site) {
    const renderers = new Map<boolean, MarkdownIt>()
    function render(page: Page): string {
      const {path, title, hasTitleHeading} = page
      const mdx = isMdx(path, undefined)
      const md = renderers.get(mdx) ?? createRenderer(site.pluginOptions, mdx)
      renderers.set(mdx, md)
      const heading = hasTitleHeading ? '' : `<h1>${escapeHtml(title)}</h1>\n`
      return document(site, title, heading + md.render(page.source(), {path}), backlinksHtml(page))
    }

    yield* assets()
    const paths = new Set<string>()
    for (const page of site.pages) {
      const path = fileOf(page)
      paths.add(path)
      yield {path, source: page, content: () => render(page)}
    }
    for (const path of ['index.html', listPath]) {
      if (!paths.has(path)) yield {path, content: () => document(site, site.title, noteList(site))}
    }
    for (const file of site.attachments) yield {path: file.route, source: file, content: file.read}
    yield* site.json('blocklink')
  }
}

function fileOf({url, route}: Page): string {
  return url.endsWith('.html') ? route : `${route && `${route}/`}index.html`
}
