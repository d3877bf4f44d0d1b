import type {Awaitable, Resolver, Result} from '@blocklink/core'
import {isPromise} from '@blocklink/core/internal'
import type {Env, MarkdownIt} from '@blocklink/markdown-it-syntax/internal'

/** The cached results of an asynchronous resolver for one page. */
class Preloaded {
  loading = true
  pending: PromiseLike<unknown>[] = []
  readonly #answers = new Map<string, unknown>()

  /** Returns a synchronous resolver. While loading, a result that has not arrived counts as missing. */
  wrap(resolver: Resolver): Resolver {
    return {
      resolve: (name, context) =>
        this.#get(['resolve', name, context.from], () => resolver.resolve(name, context)),
      read: (target) => this.#get(['read', target.path], () => resolver.read?.(target))
    }
  }

  #get<T>(parts: unknown[], load: () => Awaitable<T | undefined>): Awaitable<T | undefined> {
    const key = JSON.stringify(parts)
    if (this.#answers.has(key)) return this.#answers.get(key) as T
    const answer = load()
    if (!this.loading) return answer
    this.#answers.set(key, isPromise(answer) ? undefined : answer)
    if (!isPromise(answer)) return answer
    this.pending.push(answer.then((value) => this.#answers.set(key, value)))
    return undefined
  }
}

/** What a preloaded `env` has as `blocklink` until its page is rendered. */
export const noResult: Result = {blocks: [], links: [], dependencies: [], diagnostics: []}

const preloads = new WeakMap<object, Preloaded>()

export function preloadedFor(env: Env): Preloaded | undefined {
  return preloads.get(env)
}

/**
 * Loads everything that a page needs from an asynchronous resolver. Render with the same `env` afterwards:
 * `md.render(source, await preload(md, source, {path}))`.
 *
 * The render then leaves its result in `env.blocklink`.
 *
 * It parses the page once for each round of requests, which is twice for each level of embeds.
 */
export async function preload<T extends object = Env>(
  md: MarkdownIt,
  source: string,
  env: T = {} as T
): Promise<T & {blocklink: Result}> {
  const preloaded = new Preloaded()
  do {
    await Promise.all(preloaded.pending.splice(0))
    // The parse gets a copy, since plugins leave footnotes and definitions in `env`.
    const copy = {...env} as Env
    preloads.set(copy, preloaded)
    md.parse(source, copy)
  } while (preloaded.pending.length > 0)
  preloaded.loading = false
  preloads.set(env, preloaded)
  return Object.assign(env, {blocklink: noResult})
}
