import type {Resolver, Target} from '@blocklink/core'
import type {Note} from '@blocklink/note/internal'

/** A target with what else a vault knows of how its name was found. */
export interface RankedTarget extends Target {
  /** The path of another file with an equal claim to the name. */
  rival?: string | undefined
  /** The name is that of a drawing. This is its picture or, if it is `private`, there is none. */
  drawing?: boolean | undefined
}

/**
 * What a resolver that keeps parsed notes can offer besides `resolve` and `read`. None of these
 * takes the place of those two, so they stay right for a resolver that wraps one and spreads it.
 */
export interface VaultMethods {
  /** A page is about to be rendered. Gives its path as the resolver knows it. */
  openPage?(file: string | undefined): string | undefined
  /** Run the lookups for a page's links, which may share their checks for changes. */
  batch?<T>(lookups: () => T): T
  /** Check a note for changes now, since it is about to be embedded. Says whether it has changed. */
  recheck?(path: string): boolean
  /** The note at a path, so that it need not be parsed again. */
  note?(path: string): Note | undefined
  /** The target at a path, as it is at this moment. */
  target?(path: string): Target | undefined
  /** Whether a path is that of a file which is no note. */
  isAttachment?(path: string): boolean
  /** The file that a path stands for, for a host to watch. */
  fileOf?(path: string): string
  /** The published name that is closest to a missing one. */
  nearestName?(name: string, wantsFile: boolean): string | undefined
  /** The published note that has a block's id, if no other note has it too. */
  noteWithBlock?(id: string): string | undefined
}

// A symbol adds no public name, and a registered one works for hosts that load us twice.
const key = Symbol.for('blocklink.fast')

export function withVaultMethods<T extends Resolver>(resolver: T, methods: VaultMethods): T {
  return Object.assign(resolver, {[key]: methods})
}

export function vaultMethodsOf(resolver: Resolver): VaultMethods {
  return (resolver as {[key]?: VaultMethods})[key] ?? {}
}
