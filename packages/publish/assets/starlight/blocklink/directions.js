const rtlLetter = /[\u0590-\u08FF\uFB1D-\uFDCF\uFE70-\uFEFC]/

/** Returns a Sätteri plugin that gives each block the direction of its words, on a page that may have both. */
export const directions = (isSiteRtl) => ({
  name: 'blocklink-directions',
  element: {
    filter: 'p h1 h2 h3 h4 h5 h6 ul ol li blockquote table th td'.split(' '),
    visit(node, context) {
      context.data.hasRtl ??= isSiteRtl || rtlLetter.test(context.source)
      const words = context.data.hasRtl && context.textContent(node).match(/[\p{L}\p{M}]+/gu)
      if (!words) return
      const rtlWords = words.filter((word) => rtlLetter.test(word))
      const isRtl = rtlWords[0] === words[0] || rtlWords.length * 2 > words.length
      context.setProperty(node, 'dir', isRtl ? 'rtl' : 'ltr')
    }
  }
})
