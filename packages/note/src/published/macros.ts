// In Obsidian a macro lasts beyond its formula. Each formula gets a copy of those that it uses, so
// that it means the same in an embed, and to a host that renders each formula by itself.

import type {Splice} from '@blocklink/core/internal'
import {macrosEnd} from '../parser/math.js'
import {formulasOf} from '../ranges/formulas.js'
import type {Step} from './step.js'

const definer =
  /\\((?:re)?new(?:command|environment)|providecommand|DeclareMathOperator|g?def|let)(?![a-zA-Z])(\*?)\s*/g
const name = /\{\s*(\\?[a-zA-Z*]+|\\.)\s*\}|(\\[a-zA-Z]+|\\.)/y
/** A command, or the name of an environment. */
const use = /\\begin\s*\{([a-zA-Z*]+)\}|\\(?:[a-zA-Z]+|.)/g
/** The most that the copies may add to a note. Later formulas then fail, and are reported. */
const maxAdded = 10_000_000

export const carryMacros: Step = {
  applies: (markdown, {mathMacros, preamble}) =>
    mathMacros && markdown.includes('$') && (preamble !== '' || markdown.search(definer) >= 0),
  run(outline, _, {preamble}) {
    const macros = new Map(definitionsIn(preamble))
    const splices: Splice[] = []
    let added = 0
    for (const {tex, texStart} of formulasOf(outline)) {
      const text = [...usedBy(tex, macros)].reverse().join('')
      added += text.length
      if (text && added < maxAdded)
        splices.push({start: texStart, end: texStart, text: text + macrosEnd})
      for (const [key, definition] of definitionsIn(tex)) macros.set(key, definition)
    }
    return splices
  }
}

/** The definitions that some TeX needs, and those that these need in turn. */
function usedBy(tex: string, macros: Map<string, string>): Set<string> {
  const texts = new Set([tex])
  for (const text of texts) {
    for (const [command, environment = command] of text.matchAll(use)) {
      const definition = macros.get(environment)
      if (definition) texts.add(definition)
    }
  }
  texts.delete(tex)
  return texts
}

/** The macros that some TeX defines, each by its name and as one line that is safe in a table. */
function* definitionsIn(source: string): Iterable<[string, string]> {
  const tex = source.replace(/\\.|%.*/g, (found) => (found[0] === '%' ? '' : found))
  let end = 0
  for (const {0: command, 1: kind = '', 2: star, index} of tex.matchAll(definer)) {
    name.lastIndex = index + command.length
    const [, braced, key = braced] = index < end ? [] : (name.exec(tex) ?? [])
    if (!key) continue
    const rest = tex.slice(name.lastIndex, definitionEnd(tex, name.lastIndex, kind))
    end = name.lastIndex + rest.length
    const line = spell(kind, star === '*', key, rest.trim()).replace(/\s+/g, ' ')
    yield [
      key,
      line.replace(/\\.|\|/g, (found) => ({'|': '\\vert ', '\\|': '\\Vert '})[found] ?? found)
    ]
  }
}

/** As `\def` where that can say it, since `\newcommand` may not redefine a command everywhere. */
function spell(kind: string, isStarred: boolean, key: string, rest: string): string {
  if (kind === 'DeclareMathOperator')
    return `\\def${key}{\\operatorname${isStarred ? '*' : ''}${rest}}`
  if (kind === 'let') return `\\let${key}${rest} `
  if (kind.endsWith('def')) return `\\def${key}${rest}`
  if (kind.endsWith('environment')) return `\\newenvironment{${key}}${rest}`
  const [, count = '0', body] = /^(?:\[\s*(\d)\s*\]\s*)?([{\\].*)$/s.exec(rest) ?? []
  if (!body) return `\\newcommand{${key}}${rest}`
  const parameters = Array.from({length: Number(count)}, (_, at) => `#${at + 1}`).join('')
  return `\\def${key}${parameters}${body[0] === '{' ? body : `{${body}}`}`
}

/** Where a definition ends, given where its name does. */
function definitionEnd(tex: string, start: number, kind: string): number {
  const single = kind === 'let' ? /\s*=?\s*(?:\\[a-zA-Z]+|\\?.)/y : /\s*\\[a-zA-Z]+/y
  single.lastIndex = start
  if (!kind.endsWith('def') && single.test(tex)) return single.lastIndex

  const marks = /\\.|[{}[\]]/g
  let groups = kind.endsWith('environment') ? 2 : 1
  let depth = 0
  let isInOption = false
  marks.lastIndex = start
  for (let mark = marks.exec(tex)?.[0]; mark; mark = marks.exec(tex)?.[0]) {
    if (depth === 0 && (mark === '[' || mark === ']')) isInOption = mark === '['
    else if (mark === '{') depth++
    else if (mark === '}' && --depth === 0 && !isInOption && --groups === 0) return marks.lastIndex
  }
  return tex.length
}
