import type {Token} from 'markdown-it'

/** A quick look at a note: whether it may hold a code fence whose language starts with a word. */
export function mayHoldFence(markdown: string, language: string): boolean {
  // A search for a fence is many times quicker than one for a word, whose letters are everywhere.
  for (const fence of ['```', '~~~']) {
    for (let at = markdown.indexOf(fence); at >= 0; at = markdown.indexOf(fence, at)) {
      while (markdown[at] === fence[0]) at++
      while (markdown[at] === ' ' || markdown[at] === '\t') at++
      if (markdown.startsWith(language, at)) return true
    }
  }
  return false
}

export function isFenceOf({type, info}: Token, language: string): boolean {
  return type === 'fence' && /\S+/.exec(info)?.[0] === language
}
