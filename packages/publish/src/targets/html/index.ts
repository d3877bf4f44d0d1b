import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {escapeHtml} from '@blocklink/core/internal'
import createMarkdownIt from 'markdown-it'
import blocklink from 'markdown-it-blocklink'
import footnote from 'markdown-it-footnote'
import type {PublishTarget} from '../../target.js'
import {document, noteList} from './document.js'

/** Plain pages that any web server can serve. */
export const html: PublishTarget = {
  name: 'html',
  *files(site) {
    const md = createMarkdownIt({html: true, linkify: true})
      .use(footnote)
      .use(blocklink, site.options)
    md.linkify.set({fuzzyLink: false})
    const styles = [
      createRequire(import.meta.url).resolve('@blocklink/core/style.css'),
      new URL('../../../assets/page.css', import.meta.url)
    ]
    yield {
      path: 'blocklink/style.css',
      content: styles.map((file) => readFileSync(file, 'utf8')).join('\n')
    }

    const fileOf = (url: string): string => {
      const route = site.route(url)
      return /\.html$/.test(url) ? route : `${route && `${route}/`}index.html`
    }
    for (const {path, url, note} of site.pages) {
      const heading = note.titleHeading === undefined ? `<h1>${escapeHtml(note.title)}</h1>\n` : ''
      const content = (): string =>
        document(site, note.title, heading + md.render(note.markdown, {path}))
      yield {path: fileOf(url), source: path, content}
    }
    if (!site.pages.some(({url}) => fileOf(url) === 'index.html')) {
      yield {path: 'index.html', content: document(site, site.title, noteList(site))}
    }
    for (const {path, url, read} of site.attachments)
      yield {path: site.route(url), source: path, content: read}
  }
}
