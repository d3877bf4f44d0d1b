// A file as Bases sees it.
import {fileNameOf} from '@blocklink/core/internal'
import {frontMatterTags} from '@blocklink/note/internal'
import type {DateTime} from 'luxon'
import type {Catalog} from '../catalog.js'
import type {Context} from '../context.js'
import {parseDate} from '../values/dates.js'
import {commonFields, type FileFields} from '../values/file-fields.js'
import {folderInVault} from '../values/files.js'
import {frontMatterValue} from '../values/front-matter.js'
import {inlinksOf, linksIn} from '../values/links.js'
import {Fields} from '../values/types.js'

const fields: FileFields = {
  ...commonFields,
  basename: ({path}) => fileNameOf(path).replace(/\.[^.]+$/, ''),
  fullname: ({path}) => fileNameOf(path),
  folder: ({catalog, path}) => folderInVault(catalog, path) || '/',
  tags: ({catalog, path}) => catalog.tagsOf(path).map((tag) => `#${tag}`),
  links: ({catalog, path}) => linksIn(catalog, path).map((link) => link.with({isEmbed: false})),
  embeds: ({catalog, path}) =>
    linksIn(catalog, path).flatMap((link) =>
      link.isEmbed ? link.with({isEmbed: false, label: undefined}) : []
    ),
  backlinks: ({catalog, path}) => inlinksOf(catalog, path),
  properties: ({catalog, path}) => propertiesOf(catalog, path),
  file: ({context, path}) => fileOf(context, path)
}

export const fileFields: string[] = Object.keys(fields)

export function fileOf(context: Context, path: string): Fields {
  return Fields.lazy(fields, {context, catalog: context.catalog, path}, path)
}

/** Returns a note's front matter. */
export function propertiesOf(catalog: Catalog, path: string): Fields {
  return catalog.load('properties', path, () =>
    Fields.of(
      Object.entries(catalog.frontMatter(path)).map(([key, data]) => [
        key,
        key === 'tags'
          ? frontMatterTags(catalog.head(path)).map((tag) => `#${tag}`)
          : frontMatterValue(catalog, path, data, parseDay)
      ])
    )
  )
}

/** Parses a date that has a day. A space may stand before its time. */
export function parseDay(text: string): DateTime | undefined {
  return text.length >= 10 ? parseDate(text.replace(' ', 'T')) : undefined
}
