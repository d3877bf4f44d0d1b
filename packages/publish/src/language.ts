import {PublishError} from './error.js'

/** Returns the canonical spelling of a language tag. */
export function languageOf(tag: string): string {
  try {
    return new Intl.Locale(tag).toString()
  } catch {
    throw new PublishError(`"${tag}" is no language tag. Write one such as ja or pt-BR`)
  }
}

export function directionOf(tag: string): 'ltr' | 'rtl' {
  const {script = ''} = new Intl.Locale(tag).maximize()
  return /^(?:Adlm|Arab|Hebr|Nkoo|Rohg|Syrc|Thaa)$/.test(script) ? 'rtl' : 'ltr'
}

/** Whether a text opens with more letters that are written from right to left than others. */
export function isMostlyRtl(text: string): boolean {
  const opening = text.slice(0, 2000)
  const count = opening.match(/[\u0590-\u08FF]+/g)?.join('').length ?? 0
  return count > 0 && count * 2 > opening.replace(/[^\p{L}\p{M}]+/gu, '').length
}
