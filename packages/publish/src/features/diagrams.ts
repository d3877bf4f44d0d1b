import {isFenceOf} from '@blocklink/note/internal'
import type {Token} from 'markdown-it'

export function isDiagram(token: Token): boolean {
  return isFenceOf(token, 'mermaid')
}
