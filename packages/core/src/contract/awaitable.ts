// One code path for synchronous and asynchronous resolvers: a promise appears only if they give one.
import type {Awaitable} from './types.js'

/** Work that yields what it waits for. Write `yield* wait(value)` where you would `await`. */
export type Task<T> = Generator<PromiseLike<unknown>, T, unknown>

export function isPromise<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === 'function'
}

export function chain<T, U>(value: Awaitable<T>, next: (value: T) => Awaitable<U>): Awaitable<U> {
  return isPromise(value) ? value.then(next) : next(value)
}

export function all<T>(values: Awaitable<T>[]): Awaitable<T[]> {
  return values.some(isPromise) ? Promise.all(values) : (values as T[])
}

export function* wait<T>(value: Awaitable<T>): Task<T> {
  return isPromise(value) ? ((yield value) as T) : value
}

/** Run a task to its end, synchronously for as long as it does not wait. */
export function settle<T>(task: Task<T>): T | Promise<T> {
  const first = task.next()
  if (first.done) return first.value
  return (async () => {
    let step: IteratorResult<PromiseLike<unknown>, T> = first
    while (!step.done) step = task.next(await step.value)
    return step.value
  })()
}
