import {slug as githubSlug} from 'github-slugger'

const [kept, dropped] = [1, 2]
/** What github-slugger does with each code unit that it has been asked about. */
const verdicts = new Uint8Array(0x10000)

/** As github-slugger does it. Its pattern is large and slow, so each character is put to it once. */
export function slug(text: string): string {
  const lower = text.toLowerCase()
  let result = ''
  let start = 0
  for (let at = 0; at < lower.length; at++) {
    const code = lower.charCodeAt(at)
    const isSurrogate = code >= 0xd800 && code <= 0xdfff
    if (isSurrogate) return githubSlug(text)
    verdicts[code] ||= githubSlug(lower.charAt(at), true) ? kept : dropped
    if (verdicts[code] === kept) continue
    result += lower.slice(start, at)
    start = at + 1
  }
  return (result + lower.slice(start)).replaceAll(' ', '-')
}
