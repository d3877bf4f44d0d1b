import {splice, splitWikilinks} from '@blocklink/core/internal'
import {Outline} from './outline.js'

/**
 * The lines of text that would be rows of a table, had a wikilink's `|` not given the header row more
 * cells than the row under it.
 */
export function rowsOfLostTables({texts, md}: Outline): number[] {
  const suspects = texts.filter(
    ({content, place}) => place === 'paragraph' && content.includes('\n') && content.includes('|')
  )
  return suspects.flatMap(({content, end}) => {
    const lines = content.split('\n')
    const header = lines.findIndex((line, at) => {
      const below = lines[at + 1] ?? ''
      const cuts = /^[\s|:]*-[\s|:-]*$/.test(below) ? splitWikilinks(line) : []
      if (cuts.length === 0) return false
      const whole = splice(
        line,
        cuts.map((cut) => ({...cut, text: cut.fixed}))
      )
      return new Outline(`${whole}\n${below}`, md).blocks[0]?.kind === 'table'
    })
    return header < 0 ? [] : lines.slice(header).map((_, at, {length}) => end - length + 1 + at)
  })
}
