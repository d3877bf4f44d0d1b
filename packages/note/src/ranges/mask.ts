import {inlineMath} from '../parser/math.js'

const code = new RegExp(`\\\\[^]|(?<!\`)(\`+)(?!\`)[^]*?(?<!\`)\\1(?!\`)|${inlineMath.source}`, 'g')

/** Inline Markdown with its code, math and escapes blanked out, so that every offset stays. */
export function withoutCode(content: string): string {
  return content.replace(code, (match) => '_'.repeat(match.length))
}
