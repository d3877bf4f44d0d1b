import {type Anchor, Slot} from '@blocklink/core/internal'
import type {Passage} from '@blocklink/linker/internal'
import type {Env, TokenBlock} from '@blocklink/markdown-it-syntax/internal'

/** Why a parse that is not of a page runs. */
interface Context {
  passage?: Passage
  /** The parse is only to see what links can land on. It leaves its anchors here. */
  probe?: {anchors: Anchor<TokenBlock>[]}
}

/** With the `env` that it was set on, since a plugin may copy that for a parse of its own. */
const contexts = new Slot<Env, {env: Env; context: Context}>()

export function contextOf(env: Env): Context | undefined {
  const found = contexts.get(env)
  return found?.env === env ? found.context : undefined
}

/** Whether a parse is only to see what links can land on. */
export function isProbe(env: Env): boolean {
  return contextOf(env)?.probe !== undefined
}

/** An `env` that sees the page's data, but has definitions of its own. */
export function innerEnv(env: Env, context: Context): Env {
  const own = {
    __proto__: env,
    references: undefined,
    footnotes: undefined,
    abbreviations: undefined
  }
  const inner = own as Env
  contexts.set(inner, {env: inner, context})
  return inner
}
