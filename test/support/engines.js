import {readdirSync} from 'node:fs'

const folder = new URL('engines/', import.meta.url)
const modules = await Promise.all(
  readdirSync(folder).map((name) => import(new URL(name, folder).href))
)

/**
 * Every engine in `engines/`, by name, with GFM tables, footnotes, front matter and raw HTML on.
 *
 * `create(options)` gives `render(source, path)`, a promise of `{html, result}`. With `false` for
 * options it leaves Blocklink out. `create.unknowable` lists, by title and with the reason, the
 * fixtures whose answer the engine's input does not hold.
 */
export const engines = Object.assign({}, ...modules.map((module) => module.default))
