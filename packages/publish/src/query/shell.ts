// Runs queries for `blocklink query`.
import type {Vault} from '@blocklink/vault'
import {publishedView, Routes, type Store, storeOf} from '@blocklink/vault/internal'
import {Catalog} from './catalog.js'
import {contextOf} from './context.js'
import {type DataviewAnswer, dataviewAnswer} from './dataview/answer.js'
import {ParsedFacts} from './facts.js'
import {fieldOf} from './foam/fields.js'
import {parseQuery, type Query, readYaml} from './foam/parse.js'
import {noteNamed, runQuery} from './foam/run.js'
import {withTimeLimit} from './limits.js'
import {Mistake} from './mistake.js'

export type {DataviewAnswer}

const folder = '.foam/queries'

export interface QueryAnswer extends Pick<Query, 'format' | 'columns'> {
  /** `values` has those of the columns, in order. */
  rows: Array<{path: string; values: unknown[]}>
}

/** Returns the YAML of each query that Foam has saved, by its name. */
export function savedQueries(vault: Vault): Map<string, string> {
  const hidden = storeOf(vault)?.source?.hidden
  const entries = (hidden?.list(folder) ?? []).flatMap((path) => {
    const name = /^(.+)\.ya?ml$/.exec(path.slice(folder.length + 1))?.[1]
    return name ? [[name, hidden?.read(path) ?? ''] as const] : []
  })
  return new Map(entries)
}

/** Runs a query's YAML on the published notes. `keys` override the query's own, and `current` is a note's name. */
export function answerQuery(
  vault: Vault,
  source: string,
  keys: object,
  current: string | undefined
): QueryAnswer {
  return ask(vault, current, (catalog, from) => {
    const query = parseQuery({...readYaml(source), ...keys})
    const rows = runQuery(query, catalog, from).map((path) => ({
      path,
      values: query.columns.map(({field}) => fieldOf(catalog, path, field) ?? null)
    }))
    return {format: query.format, columns: query.columns, rows}
  })
}

/** Runs a Dataview query on the published notes. `current` is the name of the note that `this` stands for. */
export function answerDataview(
  vault: Vault,
  source: string,
  current: string | undefined
): DataviewAnswer {
  return ask(vault, current, (catalog, from) => {
    if (from === undefined && /\bthis\b[.[]|\[\[#?\]\]/.test(source))
      throw new Mistake('No note is `this`', 'Name one with --current')
    return dataviewAnswer(source, contextOf(catalog, from))
  })
}

function ask<T>(
  vault: Vault,
  current: string | undefined,
  run: (catalog: Catalog, from: string | undefined) => T
): T {
  const view = publishedView(storeOf(vault) as Store)
  const facts = new ParsedFacts(view, [...new Routes(view).urls.keys()])
  const catalog = new Catalog(view, facts, view.options.querySettings?.obsidian)
  try {
    const from =
      current === undefined
        ? current
        : noteNamed(view.locate(current) ?? current, catalog, undefined)
    return withTimeLimit(catalog.size, () => run(catalog, from))
  } catch (error) {
    if (!(error instanceof Mistake)) throw error
    throw new Error(
      ['The query is not run', error.message, error.suggestion].filter(Boolean).join('. ')
    )
  }
}
