// Takes the place of `node.ts` in a browser, which has no disk and does without MathJax.
import temml from 'temml'
import type * as node from './node.js'

// Temml's types describe its CommonJS build, whose default export is the whole module.
export const loadTemml: typeof node.loadTemml = () => temml as never
export const loadMathJax: typeof node.loadMathJax = () => undefined
export const readVault: typeof node.readVault = () => undefined
