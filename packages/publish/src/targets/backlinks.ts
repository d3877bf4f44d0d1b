import {decodeUrl, escapeHtml} from '@blocklink/core/internal'
import type {Backlink, Page} from '../types.js'

/**
 * The list of a page's backlinks, from which the preview script takes its counts; nothing if there
 * are none. It has no blank line, so in Markdown it is one HTML block.
 */
export function backlinksHtml({backlinks}: Pick<Page, 'backlinks'>): string {
  if (backlinks.length === 0) return ''
  // Two links in one sentence to one place are one citation.
  const items = [...new Set(backlinks.map(itemOf))].join('')
  return `<aside class="blocklink-backlinks"><h2>Backlinks</h2><ul>\n${items}</ul></aside>\n`
}

function itemOf({from, to, sentence}: Backlink): string {
  const id = /#(.+)/.exec(to.url)?.[1]
  const target = id ? ` data-blocklink-target="${inLine(decodeUrl(id))}"` : ''
  const link = `<a href="${inLine(from.url)}">${inLine(from.title)}</a>`
  const text = inLine(sentence).replace(/`([^`]+)`/g, '<code>$1</code>')
  return `<li${target}>${link} <span class="blocklink-sentence">${text}</span></li>\n`
}

function inLine(text: string): string {
  return escapeHtml(text).replace(/[\r\n]+/g, ' ')
}
