const rtlLetter = /[\u0590-\u08FF\uFB1D-\uFDCF\uFE70-\uFEFC]/

/** Returns a Sätteri plugin that gives each block the direction of its first letter, on a page that may have both. */
export const directions = (isSiteRtl) => ({
  name: 'blocklink-directions',
  element: {
    filter: 'p h1 h2 h3 h4 h5 h6 ul ol li blockquote table th td'.split(' '),
    visit(node, context) {
      context.data.hasRtl ??= isSiteRtl || rtlLetter.test(context.source)
      const letter = context.data.hasRtl && /\p{L}/u.exec(context.textContent(node))?.[0]
      if (letter) context.setProperty(node, 'dir', rtlLetter.test(letter) ? 'rtl' : 'ltr')
    }
  }
})
