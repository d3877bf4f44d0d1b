/**
 * A value that is kept on other people's objects, under a symbol. A `WeakMap` would be tidier, but
 * the garbage collector takes far longer to free its values, and these come by the thousand.
 */
export class Slot<Holder extends object, T> {
  readonly #key = Symbol('blocklink')

  get(holder: Holder): T | undefined {
    return (holder as Record<symbol, T>)[this.#key]
  }

  set(holder: Holder, value: T): void {
    ;(holder as Record<symbol, T>)[this.#key] = value
  }
}
