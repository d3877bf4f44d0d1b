// MathJax's package is 100 MB, most of it fonts. `scripts/setup.js` bundles this file, with just the
// reader of TeX, into `dist/mathjax.cjs`.

import {liteAdaptor} from '@mathjax/src/js/adaptors/liteAdaptor.js'
import {STATE} from '@mathjax/src/js/core/MathItem.js'
import type {MmlNode} from '@mathjax/src/js/core/MmlTree/MmlNode.js'
import {HTMLDocument} from '@mathjax/src/js/handlers/html/HTMLDocument.js'
import {TeX} from '@mathjax/src/js/input/tex.js'
import {serialize} from './serialize.js'
import '@mathjax/src/js/input/tex/base/BaseConfiguration.js'
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js'
import '@mathjax/src/js/input/tex/amscd/AmsCdConfiguration.js'
import '@mathjax/src/js/input/tex/bbox/BboxConfiguration.js'
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js'
import '@mathjax/src/js/input/tex/braket/BraketConfiguration.js'
import '@mathjax/src/js/input/tex/cancel/CancelConfiguration.js'
import '@mathjax/src/js/input/tex/cases/CasesConfiguration.js'
import '@mathjax/src/js/input/tex/centernot/CenternotConfiguration.js'
import '@mathjax/src/js/input/tex/color/ColorConfiguration.js'
import '@mathjax/src/js/input/tex/empheq/EmpheqConfiguration.js'
import '@mathjax/src/js/input/tex/enclose/EncloseConfiguration.js'
import '@mathjax/src/js/input/tex/extpfeil/ExtpfeilConfiguration.js'
import '@mathjax/src/js/input/tex/gensymb/GensymbConfiguration.js'
import '@mathjax/src/js/input/tex/mathtools/MathtoolsConfiguration.js'
import '@mathjax/src/js/input/tex/mhchem/MhchemConfiguration.js'
import '@mathjax/src/js/input/tex/newcommand/NewcommandConfiguration.js'
import '@mathjax/src/js/input/tex/physics/PhysicsConfiguration.js'
import '@mathjax/src/js/input/tex/textcomp/TextcompConfiguration.js'
import '@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js'
import '@mathjax/src/js/input/tex/unicode/UnicodeConfiguration.js'
import '@mathjax/src/js/input/tex/upgreek/UpgreekConfiguration.js'
import '@mathjax/src/js/input/tex/verb/VerbConfiguration.js'

const standard =
  'base ams amscd bbox boldsymbol braket cancel cases centernot color empheq enclose extpfeil gensymb mathtools mhchem newcommand unicode upgreek verb'.split(
    ' '
  )

/** In turn, for as long as they fail. The later ones change what some standard commands mean. */
const packageSets = [standard, [...standard, 'physics', 'textmacros', 'textcomp']]

/** TeX as MathML that browsers know. It throws what MathJax finds wrong. */
export function toMathml(source: string, display: boolean): string {
  // Every package that a formula could ask for is loaded.
  const tex = source.replace(/\\require\s*\{[^{}]*\}/g, '')
  let fault: unknown
  for (const text of new Set([tex, withPlainColumns(tex)])) {
    for (const packages of packageSets) {
      try {
        return serialize(convert(text, display, packages))
      } catch (error) {
        fault ??= error
      }
    }
  }
  throw fault
}

/** Obsidian has MathJax 3, which takes whatever follows `\begin{array}` for its columns. */
function withPlainColumns(tex: string): string {
  return tex.replace(
    /(\\begin\s*\{array\})\s*(?:\{([^{}]*)\}|\\\\|(?![[{]))/g,
    (_, begin: string, columns = '') => `${begin}{${columns.replace(/[^clr|:]/g, '') || 'c'}}`
  )
}

/** With a new reader each time, so that no macro or label outlives its formula. */
function convert(tex: string, display: boolean, packages: string[]): MmlNode {
  const input = new TeX({
    packages,
    formatError(_: unknown, error: unknown) {
      throw error
    }
  })
  const document = new HTMLDocument('', liteAdaptor(), {InputJax: input})
  return document.convert(tex, {display, end: STATE.CONVERT}) as MmlNode
}
