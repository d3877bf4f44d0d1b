import {ensure, escapeHtml, RecentMap} from '@blocklink/core/internal'
import {macrosEnd} from '@blocklink/note/internal'
import {loadMathJax, loadTemml} from '#platform'

/** A formula as MathML, which browsers show with no script, or why it cannot be read. */
export type Rendered = {mathml: string} | {error: string}

/** A formula is rendered once to check it, and again for each page that shows it. */
const recent = new RecentMap<string, Rendered>(20_000)

/** Renders TeX with Temml or, if that fails and `mathJax` is set, with MathJax as Obsidian does. */
export function renderTex(tex: string, isDisplay: boolean, mathJax: boolean): Rendered {
  return ensure(recent, `${isDisplay} ${mathJax} ${tex}`, () => {
    const rendered = withTemml(tex, isDisplay)
    const fallback = 'error' in rendered && mathJax ? loadMathJax() : undefined
    return fallback ? attempt(() => fallback.toMathml(tex, isDisplay)) : rendered
  })
}

/** Returns a formula as HTML. An invalid one becomes code, with the error as its title. */
export function formulaHtml(tex: string, isDisplay: boolean, mathJax: boolean): string {
  const rendered = renderTex(tex, isDisplay, mathJax)
  if ('mathml' in rendered) return rendered.mathml
  const written = tex.split(macrosEnd).at(-1) ?? ''
  return `<code class="math-error" title="${escapeHtml(rendered.error)}">${escapeHtml(written.trim())}</code>`
}

/** Returns a formula as one line of HTML, for use in Markdown. */
export function formulaLine(tex: string, isDisplay: boolean, mathJax: boolean): string {
  return formulaHtml(tex, isDisplay, mathJax).replace(/\s*\n\s*/g, ' ')
}

function withTemml(tex: string, displayMode: boolean): Rendered {
  const temml = loadTemml()
  const rendered = attempt(() => temml.renderToString(tex, {displayMode, throwOnError: true}))
  // MathJax takes `align` and its like between single dollars too.
  const needsDisplay =
    'error' in rendered && !displayMode && rendered.error.includes('display mode')
  return needsDisplay ? withTemml(tex, true) : rendered
}

function attempt(render: () => string): Rendered {
  try {
    return {mathml: render()}
  } catch (error) {
    return {
      error: String((error as Error).message)
        .replace(/\s+/g, ' ')
        .trim()
        .slice(0, 200)
    }
  }
}
