import {escapeHtml, folderOf} from '@blocklink/core/internal'
import {directionOf} from '../../language.js'
import type {Page, Site} from '../../types.js'

/** Where the list of all pages is, whether or not the vault has a home page. */
export const listPath = 'blocklink/pages.html'

/** A whole page around some HTML. */
export function document(site: Site, title: string, content: string, backlinks = ''): string {
  const base = escapeHtml(site.base ?? '/')
  const {lang} = site
  const language = lang ? ` lang="${lang}"${directionOf(lang) === 'rtl' ? ' dir="rtl"' : ''}` : ''
  return `<!doctype html>
<html${language}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${base}blocklink/style.css">
<script type="module" src="${base}blocklink/preview.js"></script>
</head>
<body>
<header><a href="${base}">${escapeHtml(site.title)}</a> <a href="${base}${listPath}">All pages</a></header>
<main>
${content}</main>
${backlinks}</body>
</html>
`
}

/** Every page, by folder. */
export function noteList({title, pages}: Site): string {
  const folders = new Map<string, Page[]>([['', []]])
  for (const page of pages) {
    const folder = folderOf(page.path)
    if (!folders.get(folder)?.push(page)) folders.set(folder, [page])
  }

  let html = `<h1>${escapeHtml(title)}</h1>\n`
  for (const [folder, inside] of folders) {
    if (folder) html += `<h2>${escapeHtml(folder.replaceAll('/', ' / '))}</h2>\n`
    const items = inside.map(
      (page) => `<li><a href="${escapeHtml(page.url)}">${escapeHtml(page.title)}</a></li>\n`
    )
    if (items.length > 0) html += `<ul>\n${items.join('')}</ul>\n`
  }
  return pages.length > 0 ? html : `${html}<p>No notes are published.</p>\n`
}
