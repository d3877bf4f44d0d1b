import type {Store} from '@blocklink/vault/internal'
import {destination} from '../query/write/literal.js'
import type {PageText} from './page-text.js'

/** The page of a base embeds that base. */
export function basePage(_: Store, file: string, head: string): PageText {
  return {text: `${head}![](${destination(file, file)})\n`, lines: [], diagnostics: []}
}
