import type {Options} from '@blocklink/core'
import {Nearest} from './nearest.js'

const names = {
  '': 'root notes resolver path preset base url optIn include exclude isPrivate followSymlinks limits idPrefix fragmentPrefix label properties markdownLinks embedStyle shiftHeadings listEmbeddedHeadings headingIds slug dialect onDiagnostic strict',
  limits: 'noteSize embedDepth embedCount embedCutoff embedSize',
  dialect: 'indentedCode html mdx math customHeadingIds'
}

/** The names that other wikilink plugins, and Blocklink's other packages, have for an option. */
const synonyms: Record<string, string> = {
  obsidian: 'preset',
  files: 'notes',
  permalinks: 'notes',
  pageResolver: 'resolver',
  hrefTemplate: 'url',
  wikiLinkClassName: 'properties',
  newClassName: 'properties'
}

// A registered symbol survives a spread, and works for hosts that load this module twice.
const checked = Symbol.for('blocklink.checked')
/** Some hosts make a processor for each page, and one warning is enough. */
const warned = new Set<string>()

/** Marks the options that Blocklink has made for its own plugin, which then does not warn about them. */
export function markChecked<T extends Options>(options: T): T {
  return {...options, [checked]: true}
}

/** Warns once about each option that is unknown or has no effect. `own` are the caller's further options. */
export function warnOfOptions(
  options: Options,
  own: readonly string[],
  warn: (message: string) => void
): void {
  if (checked in options) return
  const messages = Object.entries(names).flatMap(([group, list]) => {
    const known = [...list.split(' '), ...(group ? [] : own)]
    const prefix = group && `${group}.`
    return Object.keys((group ? options[group as 'limits'] : options) ?? {})
      .filter((name) => !known.includes(name))
      .map((name) => {
        const guess = synonyms[name] ?? new Nearest(known).find(name)
        return `Blocklink has no option \`${prefix}${name}\`${guess ? `. Did you mean \`${prefix}${guess}\`?` : ''}`
      })
  })

  const {root, notes, resolver} = options
  const needs = {
    base: resolver && '`root` or `notes`. A `resolver` makes its own URLs',
    url: root === undefined && !notes && '`root` or `notes`',
    followSymlinks: root === undefined && '`root`'
  }
  for (const [name, need] of Object.entries(needs)) {
    if (need && options[name as 'url'] !== undefined)
      messages.push(`Blocklink's option \`${name}\` has no effect without ${need}`)
  }
  for (const message of messages) {
    if (!warned.has(message)) warn(message)
    warned.add(message)
  }
}
