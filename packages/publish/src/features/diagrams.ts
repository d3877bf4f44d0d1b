import {readFileSync} from 'node:fs'
import type {Token} from 'markdown-it'
import type {OutputFile} from '../types.js'

export function isDiagram({type, info}: Token): boolean {
  return type === 'fence' && /^\s*mermaid(?:\s|$)/.test(info)
}

/** The library, which the client loads on the pages that have a diagram. */
export function mermaidFile(folder: string): OutputFile {
  return {
    path: `${folder}/mermaid.js`,
    content: () => readFileSync(new URL('../mermaid.js', import.meta.url))
  }
}
