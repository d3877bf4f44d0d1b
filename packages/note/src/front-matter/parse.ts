import type {FrontMatter} from '@blocklink/core'
import {FAILSAFE_SCHEMA, load, YAMLException} from 'js-yaml'
import {parse, TomlError} from 'smol-toml'
import {readPlainYaml} from './plain-yaml.js'

/** Parses front matter in full. See `FrontMatterParser`. */
export function parseFrontMatter(source: string, isToml: boolean): FrontMatter {
  try {
    return isToml ? parse(source) : (readPlainYaml(source) ?? readYaml(source))
  } catch (error) {
    if (error instanceof YAMLException) {
      const {line = -1, column = 0} = error.mark ?? {}
      throw Object.assign(new Error(error.reason), {line: line + 1, column: column + 1})
    }
    const point = error instanceof TomlError && {line: error.line, column: error.column}
    throw Object.assign(new Error((error as Error).message.split('\n')[0]), point)
  }
}

function readYaml(source: string): FrontMatter {
  if (!/^[ \t]*[^\s#]/m.test(source)) return {}
  // YAML forbids tabs as indentation, but editors insert them.
  const spaced = source.replace(/^[ \t]*\t/gm, (indent) => indent.replaceAll('\t', '  '))
  const data = load(spaced)
  if (!data || typeof data !== 'object' || Array.isArray(data)) {
    throw new Error('it is not a list of `key: value` lines')
  }

  if (source.includes('*') && isLargerThan(data, source.length * 100)) {
    throw new Error('an alias contains itself, or repeats too much')
  }

  // Names keep their spelling, so `1.10` and `007` must not become numbers.
  const record = data as Record<string, unknown>
  for (const key of Object.keys(record)) {
    if (!/^(?:title|alias|aliases|tags?|permalink)$/i.test(key)) continue
    if (![record[key]].flat().some((value) => typeof value === 'number')) continue
    const untagged = spaced.replace(/!!\w+ /g, '')
    record[key] = (load(untagged, {schema: FAILSAFE_SCHEMA}) as FrontMatter)[key]
  }
  return record
}

/** Returns true if a value, with its aliases expanded, has more than `limit` items and characters. */
function isLargerThan(data: object, limit: number): boolean {
  const values: unknown[] = [data]
  let size = 0
  for (const value of values) {
    if (typeof value === 'string') size += value.length
    else for (const child of Object.values(value ?? {})) values.push(child)
    if (size + values.length > limit) return true
  }
  return false
}
