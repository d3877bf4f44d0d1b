// Queries as `blocklink query` asks them.
import type {Vault} from '@blocklink/vault'
import {publishedView, Routes, type Store, storeOf} from '@blocklink/vault/internal'
import {Catalog} from './catalog.js'
import {fieldOf} from './fields.js'
import {Mistake} from './mistake.js'
import {parseQuery, type Query, readYaml} from './parse.js'
import {noteNamed, runQuery} from './run.js'

const folder = '.foam/queries'

export interface QueryAnswer extends Pick<Query, 'format' | 'columns'> {
  /** `values` has those of the columns, in order. */
  rows: Array<{path: string; values: unknown[]}>
}

/** The YAML of each query that Foam has saved, by its name. */
export function savedQueries(vault: Vault): Map<string, string> {
  const hidden = storeOf(vault)?.source?.hidden
  const entries = (hidden?.list(folder) ?? []).flatMap((path) => {
    const name = /^(.+)\.ya?ml$/.exec(path.slice(folder.length + 1))?.[1]
    return name ? [[name, hidden?.read(path) ?? ''] as const] : []
  })
  return new Map(entries)
}

/** Run a query's YAML, with `keys` over its own, on the published notes. `current` is a note's name. */
export function answerQuery(
  vault: Vault,
  source: string,
  keys: object,
  current: string | undefined
): QueryAnswer {
  const view = publishedView(storeOf(vault) as Store)
  const catalog = new Catalog(view, new Routes(view).urls.keys())
  try {
    const query = parseQuery({...readYaml(source), ...keys})
    const from =
      current === undefined
        ? current
        : noteNamed(view.locate(current) ?? current, catalog, undefined)
    const rows = runQuery(query, catalog, from).map((path) => ({
      path,
      values: query.columns.map(({field}) => fieldOf(catalog, path, field) ?? null)
    }))
    return {format: query.format, columns: query.columns, rows}
  } catch (error) {
    if (!(error instanceof Mistake)) throw error
    throw new Error(
      ['The query is not run', error.message, error.suggestion].filter(Boolean).join('. ')
    )
  }
}
