// A note as Dataview sees it: its fields, and the implicit ones under `file`.
import {obsidianVaultOf, readInside} from '@blocklink/vault/internal/node'
import type {DateTime} from 'luxon'
import type {Catalog} from '../catalog.js'
import type {Context} from '../context.js'
import {unique} from '../values/compare.js'
import {parseDate, parseDuration} from '../values/dates.js'
import {commonFields, type FileFields} from '../values/file-fields.js'
import {fileTime} from '../values/file-times.js'
import {folderInVault, nameOf, pathInVault, withParents} from '../values/files.js'
import {frontMatterValue} from '../values/front-matter.js'
import {inlinksOf, linksIn} from '../values/links.js'
import {asList, Fields, Link, typeOf, type Value} from '../values/types.js'
import {type Entry, fieldsIn, objectOf} from './inline-fields.js'
import {isTask, listItemsOf} from './list-items.js'

const implicit: FileFields = {
  ...commonFields,
  folder: ({catalog, path}) => folderInVault(catalog, path),
  link: ({path}) => Link.to(path),
  cday: ({context, path}) => fileTime(context, path, 'created').startOf('day'),
  mday: ({context, path}) => fileTime(context, path, 'updated').startOf('day'),
  tags: ({catalog, path}) =>
    Array.from(new Set(catalog.tagsOf(path).flatMap(withParents)), (tag) => `#${tag}`),
  etags: ({catalog, path}) => catalog.tagsOf(path).map((tag) => `#${tag}`),
  inlinks: ({catalog, path}) => inlinksOf(catalog, path),
  outlinks: ({catalog, path}) =>
    catalog.cached(`distinct links\0${path}`, () =>
      unique(
        linksIn(catalog, path).map((link) =>
          link.with({isEmbed: false, ...(link.isEmbed && {label: undefined})})
        )
      )
    ),
  aliases: ({catalog, path}) => (catalog.has(path) ? catalog.head(path).aliases : []),
  lists: ({catalog, path}) => listItemsOf(catalog, path).map(({value}) => value),
  tasks: ({catalog, path}) =>
    listItemsOf(catalog, path).flatMap(({status, value}) => (status ? value : [])),
  frontmatter: ({catalog, path}) =>
    frontMatterValue(catalog, path, catalog.frontMatter(path), () => undefined),
  day: ({catalog, path}) => dayOf(catalog, path) ?? null,
  starred: ({catalog, path}) => bookmarks(catalog).has(pathInVault(catalog, path))
}

export function pageOf(context: Context, path: string): Fields {
  const {catalog} = context
  return new Fields(
    () => ['file', ...fieldsOf(catalog, path).keys()],
    (key) =>
      key === 'file'
        ? Fields.lazy(implicit, {context, catalog, path}, path)
        : fieldsOf(catalog, path).get(key),
    path
  )
}

/** Returns the fields of a note's front matter and its inline fields, except for those of its tasks. */
function fieldsOf(catalog: Catalog, path: string): Fields {
  return catalog.load('fields', path, () => {
    const parse = (text: string): Value | undefined => parseDate(text) ?? parseDuration(text)
    const entries = Object.entries(catalog.frontMatter(path)).map(
      ([key, data]): Entry => [key, frontMatterValue(catalog, path, data, parse)]
    )
    if (!catalog.mayHaveFields(path)) return objectOf(entries)
    const outline = catalog.note(path).borrow()
    const texts = outline.texts.filter(
      (text) => text.content.includes('::') && !isTask(outline, text)
    )
    return objectOf([
      ...entries,
      ...texts.flatMap((text) => fieldsIn(catalog, path, outline, text))
    ])
  })
}

/** Returns the date in a note's `date` or `day` field, or else in its name. */
export function dayOf(catalog: Catalog, path: string): DateTime | undefined {
  const fields = fieldsOf(catalog, path)
  const values = ['date', 'day'].flatMap((key) => asList(fields.get(key) ?? null))
  const dates = values.map((value) => (value instanceof Link ? dateInName(value.name) : value))
  return (
    (dates.find((value) => typeOf(value ?? null) === 'date') as DateTime | undefined) ??
    dateInName(path)
  )
}

export function dateInName(path: string): DateTime | undefined {
  const name = nameOf(path)
  const [, ...parts] = /(\d{4})-(\d\d)-(\d\d)/.exec(name) ?? /(\d{4})(\d\d)(\d\d)/.exec(name) ?? []
  return parseDate(parts.join('-'))
}

function bookmarks(catalog: Catalog): Set<string> {
  return catalog.load('bookmarks', '', () => {
    catalog.external('process')
    const paths = new Set<string>()
    const root = catalog.store.diskSource?.fileOf('')
    const vault = root && obsidianVaultOf(root)
    try {
      JSON.parse((vault && readInside(vault, '.obsidian/bookmarks.json')) || '{}', (_, item) => {
        if (item?.type === 'file') paths.add(item.path)
        return item
      })
    } catch {
      // Obsidian, too, then has no bookmarks.
    }
    return paths
  })
}
