import {Slot} from '@blocklink/core/internal'
import type {Passage} from '@blocklink/linker/internal'
import type {Env, MarkdownIt} from '@blocklink/markdown-it-syntax/internal'
import {contextOf} from './env.js'

/** The passage of each page, by the `env` that it was parsed with. */
export const pagePassages: Slot<Env, Passage> = new Slot()

export function passageOf(env: Env): Passage | undefined {
  return contextOf(env)?.passage ?? pagePassages.get(env)
}

/**
 * Another plugin may call `md.render` for a part of a page, without the page's `env`. This tracks the
 * parses and renders in progress, and returns a function that finds the `env` around the current parse.
 */
export function trackNesting({core, renderer}: MarkdownIt): () => Env | undefined {
  const running: Env[] = []
  function during<T>(env: Env, work: () => T): T {
    running.push(env)
    try {
      return work()
    } finally {
      running.pop()
    }
  }
  const process = core.process.bind(core)
  const render = renderer.render.bind(renderer)
  core.process = (state) => during(state.env, () => process(state))
  renderer.render = (tokens, options, env) => during(env ?? {}, () => render(tokens, options, env))
  return () => running.slice(0, -1).findLast(passageOf)
}
