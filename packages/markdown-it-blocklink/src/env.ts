import {Slot} from '@blocklink/core/internal'
import type {Passage} from '@blocklink/linker/internal'
import type {Env, StateCore} from '@blocklink/markdown-it-syntax/internal'

/** The purpose of a parse that is not of a page. */
interface Context {
  /** Set if the parse is of an embed's excerpt. */
  passage?: Passage
  /** Set if the parse only indexes a note. Each function is called after its pass. */
  indexing?: Record<'onBlocks' | 'onInlines', (state: StateCore) => void>
}

/** Each context is stored with the `env` that it was set on, since a plugin may copy that for a parse of its own. */
const contexts = new Slot<Env, {env: Env; context: Context}>()

export function contextOf(env: Env): Context | undefined {
  const found = contexts.get(env)
  return found?.env === env ? found.context : undefined
}

/** Returns true if a parse only indexes a note, and will not be rendered. */
export function isIndexing(env: Env): boolean {
  return contextOf(env)?.indexing !== undefined
}

/** Returns an `env` for an embed, which inherits the page's data, but has definitions of its own. */
export function embedEnv(env: Env, passage: Passage): Env {
  const own = {
    __proto__: env,
    references: undefined,
    footnotes: undefined,
    abbreviations: undefined
  }
  return withContext(own as Env, {passage})
}

export function withContext(env: Env, context: Context): Env {
  contexts.set(env, {env, context})
  return env
}
