import {createRequire} from 'node:module'
import {escapeHtml} from '@blocklink/core/internal'

const require = createRequire(import.meta.url)

/** TeX as MathML, which browsers show with no script; a faulty formula as code, with the cause. */
export function formula(tex: string, displayMode: boolean): string {
  // Loaded at the first formula: most vaults have none.
  const temml = require('temml') as typeof import('temml').default
  try {
    return temml.renderToString(tex, {displayMode, throwOnError: true})
  } catch (error) {
    const cause = escapeHtml((error as Error).message.trim())
    return `<code class="math-error" title="${cause}">${escapeHtml(tex.trim())}</code>`
  }
}
