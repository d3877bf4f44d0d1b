import type {Options} from '../contract/options.js'

/** A block's id in HTML. No heading slug can start with the default prefix. */
export function blockHtmlId(id: string, options: Pick<Options, 'idPrefix'>): string {
  return (options.idPrefix ?? '^') + id.toLowerCase()
}
