import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {escapeHtml} from '@blocklink/core/internal'
import createMarkdownIt from 'markdown-it'
import blocklink from 'markdown-it-blocklink'
import footnote from 'markdown-it-footnote'
import type {Page, PublishTarget} from '../../types.js'
import {document, noteList} from './document.js'

/** Plain pages that any web server can serve. */
export const html: PublishTarget = {
  name: 'html',
  *files(site) {
    const md = createMarkdownIt({html: true, linkify: true})
      .use(footnote)
      .use(blocklink, site.pluginOptions)
    md.linkify.set({fuzzyLink: false})
    const styles = [
      createRequire(import.meta.url).resolve('@blocklink/core/style.css'),
      new URL('../../../assets/page.css', import.meta.url)
    ]
    yield {
      path: 'blocklink/style.css',
      content: styles.map((file) => readFileSync(file, 'utf8')).join('\n')
    }

    for (const page of site.pages) {
      const {path, title, hasTitleHeading} = page
      const heading = hasTitleHeading ? '' : `<h1>${escapeHtml(title)}</h1>\n`
      const content = (): string =>
        document(site, title, heading + md.render(page.source(), {path}))
      yield {path: fileOf(page), source: page, content}
    }
    if (!site.pages.some((page) => fileOf(page) === 'index.html')) {
      yield {path: 'index.html', content: document(site, site.title, noteList(site))}
    }
    for (const file of site.attachments) yield {path: file.route, source: file, content: file.read}
    yield* site.json('blocklink')
  }
}

function fileOf({url, route}: Page): string {
  return url.endsWith('.html') ? route : `${route && `${route}/`}index.html`
}
