import {escapeHtml, fold} from '@blocklink/core/internal'
import type {Context} from '../context.js'
import {Mistake, OverLimit, unknown} from '../mistake.js'
import {wrapped} from '../write/blocks.js'
import {Base, type View} from './base.js'
import {viewMarkdown} from './views.js'

/**
 * Returns a base as Markdown: the view with a name, or else all views. Each of several views is a `<details>`, of
 * which the first is open.
 */
export function baseMarkdown(source: string, name: string | undefined, context: Context): string {
  const base = context.catalog.cached(`base\0${source}`, () => new Base(source))
  const views =
    name === undefined
      ? base.views
      : base.views.filter((view) => fold(view.name) === fold(name)).slice(0, 1)
  const [first] = views
  if (!first)
    throw unknown(
      'view',
      name ?? '',
      base.views.map((view) => view.name)
    )
  const open = '<div class="blocklink-base">'
  if (views.length === 1) return wrapped(open, viewMarkdown(base, first, context))

  function markdownOf(view: View): string {
    try {
      return viewMarkdown(base, view, context)
    } catch (error) {
      if (!(error instanceof Mistake) || error instanceof OverLimit) throw error
      context.mistakes.push(error.at(base.offsetOf(`name: ${view.name}`)))
      return '> *This view is not published.*'
    }
  }
  const sections = views.map((view) => {
    const summary = `<summary>${escapeHtml(view.name).replace(/\s+/g, ' ')}</summary>`
    return wrapped(
      `<details class="blocklink-view"${view === first ? ' open' : ''}>${summary}`,
      markdownOf(view)
    )
  })
  return wrapped(open, ...sections)
}
