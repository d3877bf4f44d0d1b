import type {Result} from '@blocklink/core'
import type {Env} from '@blocklink/markdown-it-syntax/internal'

/** What an adapter knows of its host. */
export interface Host {
  /** The path of the page that an `env` belongs to. */
  pathOf(env: Env): string | undefined
  /** Prepare the `env` of an embed, for the host's rules that read other files from a note's own. */
  enterNote?(env: Env, file: string): void
  /** Hears of each parse of a page, those of `renderInline` included. */
  onResult?(result: Result, env: Env): void
}

/** markdown-it by itself, and in VitePress. */
export const defaultHost: Host = {
  pathOf(env) {
    // VitePress has the file in `realPath` where a route is rewritten.
    const path = env.realPath ?? env.path
    return typeof path === 'string' ? path : undefined
  },
  enterNote(env, file) {
    // VitePress finds a snippet, `<<< ./a.js`, from here.
    if (env.realPath !== undefined) env.realPath = file
  },
  onResult({dependencies}, {realPath, includes}) {
    // VitePress renders a page again when one of these files changes.
    if (realPath === undefined || !Array.isArray(includes)) return
    for (const file of dependencies) includes.push(file.replaceAll('\\', '/'))
  }
}
