import {PublishError} from './error.js'

/** A language tag in its usual spelling. */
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
