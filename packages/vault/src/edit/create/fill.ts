// Turns a template into a note. A title may contain anything, so it is masked until the template has been parsed. It is
// then inserted into front matter as a string, and into a path as a file name.
import {type Splice, splice} from '@blocklink/core/internal'
import {escapeQuoted, Note, type Scalar, scalarsOf, yamlString} from '@blocklink/note/internal'
import type {Store} from '../../store.js'
import {EditError} from '../plan.js'
import {readTemplate, type Template} from './templates.js'
import {expandFoam, expandObsidian, fileNameFor, type Values} from './variables.js'

/** A template, filled in. */
export interface Filled {
  text: string
  /** The `filepath` from the template's `foam_template`. */
  filepath: string | undefined
  description: string | undefined
}

const masked = /blocklinkǂ(\d+)ǂ/g
/** Matches the key `foam_template` and the lines that are indented under it. */
const metadata = /^["']?foam_template["']?[ \t]*:.*\n(?:\n*[ \t].*\n)*/m

export function fill(store: Store, template: Template, values: Values): Filled {
  const written = readTemplate(store, template)
  const texts: string[] = []
  const mask = (text: string): string => `blocklinkǂ${texts.push(text) - 1}ǂ`
  const unmask = (text: string, write = (one: string): string => one): string =>
    text.replace(masked, (_, index) => write(texts[index] ?? ''))

  const source = written.replace(/\r\n?/g, '\n')
  const expanded =
    template.syntax === 'foam'
      ? expandFoam(source, values, mask)
      : expandObsidian(source, values, mask, store.source?.settings().obsidian)
  const whole = parse(template, expanded)
  const {filepath, description} = Object(whole.frontMatter.foam_template)
  const note =
    'foam_template' in whole.frontMatter ? parse(template, withoutMetadata(whole)) : whole

  const strings = scalarsOf(note).flatMap((scalar) => asString(note.text, scalar, unmask))
  const text = unmask(splice(note.text, strings))
  return {
    text: text.replaceAll('\n', /\r\n?|\n/.exec(written)?.[0] ?? '\n'),
    filepath: typeof filepath === 'string' ? unmask(filepath, fileNameFor) : undefined,
    description: typeof description === 'string' ? unmask(description) : undefined
  }
}

function parse({path}: Template, data: string): Note {
  const note = new Note(path, {data}, Infinity)
  const {problem, isOpaque} = note.head
  if (problem && isOpaque)
    throw new EditError(
      `The front matter of the template "${path}" cannot be read, on line ${problem.line}: ${problem.cause}`
    )
  return note
}

/** Removes `foam_template`, which is either among the note's own keys or in a separate block above them. */
function withoutMetadata({text, head, frontMatter, body}: Note): string {
  if (Object.keys(frontMatter).length === 1) return body.replace(/^\s*\n/, '')
  return text.slice(0, head.offset).replace(metadata, '') + body
}

/** Returns the change that inserts the masked texts into a value, quoted so that YAML parses them as text. */
function asString(
  file: string,
  {start, end, value, quote, isPlain}: Scalar,
  unmask: (text: string, write?: (one: string) => string) => string
): Splice[] {
  const text = unmask(value)
  if (text === value) return []
  if (!isPlain)
    return [{start, end, text: unmask(file.slice(start, end), (one) => escapeQuoted(one, quote))}]
  return [{start, end, text: yamlString(text)}]
}
