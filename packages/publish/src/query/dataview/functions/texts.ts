// The functions of strings.
import {visibleText} from '@blocklink/markdown-it-syntax/internal'
import {Outline, parserFor} from '@blocklink/note/internal'
import {type Builtin, type Functions, forEachItem, takes} from '../../functions.js'
import {checkLength, checkRows, patternOf, replaceIn, stoppable} from '../../limits.js'
import {toText} from '../../values/text.js'

const matcher = (whole: boolean): Builtin =>
  forEachItem(
    (args, scope, name) => {
      const test = takes(['string', 'string'], ([source, text]) => {
        const pattern = patternOf(whole ? `^(?:${source})$` : source)
        return stoppable(source, () => pattern.test(text))
      })
      return test(args, scope, name) ?? false
    },
    [0, 1]
  )

const padder = (side: 'padStart' | 'padEnd'): Builtin =>
  forEachItem(
    takes(['string', 'number', 'string?'], ([text, length, padding]) => {
      checkLength(length)
      return text[side](length, padding)
    })
  )

function containsWord(text: string, word: string): boolean {
  const source = word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
  return new RegExp(`(?<![\\p{L}\\p{N}_])${source}(?![\\p{L}\\p{N}_])`, 'iu').test(text)
}

export const textFunctions: Functions = {
  containsword: forEachItem(
    takes(['string', 'string'], ([text, word]) => containsWord(text, word)),
    [0, 1]
  ),
  regextest: matcher(false),
  regexmatch: matcher(true),
  regexreplace: forEachItem(
    takes(['string', 'string', 'string'], ([text, source, replacement]) =>
      replaceIn(text, patternOf(source, 'g'), replacement)
    )
  ),
  replace: forEachItem(
    takes(['string', 'string', 'string'], ([text, old, replacement]) =>
      replaceIn(text, old, replacement)
    )
  ),
  lower: forEachItem(takes(['string'], ([text]) => text.toLowerCase())),
  upper: forEachItem(takes(['string'], ([text]) => text.toUpperCase())),
  split: takes(['string', 'string', 'number?'], ([text, source, limit]) => {
    const pattern = patternOf(source)
    return checkRows(stoppable(source, () => text.split(pattern, limit))).map((part) => part ?? '')
  }),
  startswith: forEachItem(
    takes(['string', 'string'], ([text, start]) => text.startsWith(start)),
    [0, 1]
  ),
  endswith: forEachItem(
    takes(['string', 'string'], ([text, end]) => text.endsWith(end)),
    [0, 1]
  ),
  padleft: padder('padStart'),
  padright: padder('padEnd'),
  substring: forEachItem(
    takes(['string', 'number', 'number?'], ([text, start, end]) => text.substring(start, end))
  ),
  truncate: forEachItem(
    takes(['string', 'number', 'string?'], ([text, length, suffix = '...']) =>
      text.length > length ? text.slice(0, Math.max(length - suffix.length, 0)) + suffix : text
    )
  ),
  display: takes(['any'], ([value], {language}) => {
    const text = value === null ? '' : toText(value, language.style, true)
    return visibleText(new Outline('', parserFor('')).parseInline(text.slice(0, 100_000)))
  })
}
