/** The classes under which Starlight, Docusaurus and VitePress style a note's text. */
export const proseClasses: string[] = ['sl-markdown-content', 'markdown', 'vp-doc']
export const headings = 'h1, h2, h3, h4, h5, h6'
export const textBlocks: string = `p, li, summary, ${headings}`
const permalinks = '.site-heading-link, .sl-anchor-link, .hash-link, .header-anchor'
const footnoteReturns = '.footnote-backref, [data-footnote-backref]'
export const unpreviewed: string = `nav, footer, dialog, .blocklink-graph, .blocklink-tag, .table-of-contents, .blocklink-preview, [download],
  [data-blocklink-preview="off"], ${permalinks}, ${footnoteReturns}`
export const uncopied: string = `script, iframe, object, embed, base, meta, style:not(svg *), nav, .blocklink-count, .blocklink-copy,
  .blocklink-graph, .blocklink-diagram,
  .blocklink-backlinks, .blocklink-preview, ${permalinks}, ${footnoteReturns}`
export const panelId = 'blocklink-preview'
