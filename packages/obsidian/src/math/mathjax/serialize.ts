// MathJax makes MathML 3. Browsers know only MathML Core, which leaves alphabets to Unicode, and
// alignment and frames to CSS.
import {escapeHtml} from '@blocklink/core/internal'
import type {MmlNode, TextNode} from '@mathjax/src/js/core/MmlTree/MmlNode.js'
import {inAlphabet} from './alphabets.js'

const frames: Record<string, string> = {
  box: 'border:1px solid;padding:0.2em',
  roundedbox: 'border:1px solid;border-radius:0.3em;padding:0.2em',
  circle: 'border:1px solid;border-radius:50%;padding:0.2em',
  top: 'border-top:1px solid',
  bottom: 'border-bottom:1px solid',
  left: 'border-left:1px solid',
  right: 'border-right:1px solid'
}
const strikes: Record<string, string> = {
  updiagonalstrike: 'to top left',
  downdiagonalstrike: 'to top right',
  horizontalstrike: 'to top'
}
const line = 'transparent calc(50% - 1px),currentColor 50%,transparent calc(50% + 1px)'

export function serialize(node: MmlNode): string {
  if (node.kind === 'text') {
    const variant = node.parent?.attributes.getExplicit('mathvariant')
    return escapeHtml(inAlphabet((node as TextNode).getText(), standardName(String(variant))))
  }
  // A row's number comes first in MathML 3, and is shown last.
  const [label, ...cells] = node.childNodes
  const children = node.kind === 'mlabeledtr' && label ? [...cells, label] : node.childNodes
  const content = children.map(serialize).join('')
  if (node.isInferred && node.parent?.arity === -1) return content

  const tag = /^(?:TeXAtom|inferredMrow|menclose|MathChoice)$/.test(node.kind)
    ? 'mrow'
    : node.kind.replace('mlabeledtr', 'mtr')
  const attributes = Object.entries(attributesOf(node)).map(
    ([name, value]) => ` ${name}="${escapeHtml(String(value))}"`
  )
  // Temml's stylesheet lays out the children of `math` as a flex box does, which knows no operators.
  return `<${tag}${attributes.join('')}>${tag === 'math' ? `<mrow>${content}</mrow>` : content}</${tag}>`
}

/** MathJax has names of its own for TeX's alphabets. */
function standardName(variant: string): string {
  return variant.replace('-tex-', '').replace('calligraphic', 'script').replace('mathit', 'italic')
}

function attributesOf(node: MmlNode): Record<string, unknown> {
  const {mathvariant, style, notation, ...rest} = node.attributes.getAllAttributes()
  // A browser takes `+2px` for the whole size, not for an addition to it.
  const isPadding = node.kind === 'mpadded' && String(rest.height).startsWith('+')
  const kept = Object.entries(isPadding ? {} : rest).filter(
    ([name]) => !/^(?:data-|id$|href$|column|row|frame|indent)/.test(name)
  )
  const styles = [
    style,
    isPadding && `padding:${rest.height}`,
    rest.display === 'block' && 'display:block math',
    ...String(notation ?? '')
      .split(' ')
      .map(styleFor),
    node.kind === 'mtd' && cellStyle(node)
  ]
  // A browser leans a single letter unless it is told not to.
  const isUpright = node.kind === 'mi' && mathvariant === 'normal'
  const css = styles.filter(Boolean).join(';')
  return {...Object.fromEntries(kept), ...(isUpright && {mathvariant}), ...(css && {style: css})}
}

function styleFor(notation: string): string | undefined {
  return strikes[notation]
    ? `background:linear-gradient(${strikes[notation]},${line})`
    : frames[notation]
}

function cellStyle(cell: MmlNode): string {
  const row = cell.parent as MmlNode
  const table = row.parent as MmlNode
  const column = row.childNodes.indexOf(cell) - Number(row.kind === 'mlabeledtr')
  if (column < 0) return 'padding-left:2em'
  /** The last entry of a list stands for all later ones. */
  const entry = (name: string, index: number): string => {
    const list = String(table.attributes.get(name)).split(' ')
    return list[Math.min(index, list.length - 1)] ?? ''
  }
  const align = String(cell.attributes.getExplicit('columnalign') ?? entry('columnalign', column))
  const rowIndex = table.childNodes.indexOf(row)
  const rule = (side: string, kind: string): string =>
    kind === 'none' ? '' : `;border-${side}:1px ${kind}`
  return (
    `text-align:${align};text-align:-webkit-${align};padding:0.25em 0` +
    (column > 0
      ? `;padding-left:${entry('columnspacing', column - 1)}${rule('left', entry('columnlines', column - 1))}`
      : '') +
    (rowIndex > 0 ? rule('top', entry('rowlines', rowIndex - 1)) : '')
  )
}
