import {EditError} from '../plan.js'

/** The suggestions to apply: all, or some by their numbers, which start at 1. */
export type Choice = 'all' | readonly number[]

export function chosen<T>(suggestions: T[], choice: Choice = []): T[] {
  if (choice === 'all') return suggestions
  const unknown = choice.find((number) => suggestions[number - 1] === undefined)
  if (unknown !== undefined)
    throw new EditError(`There is no suggestion ${unknown}; there are ${suggestions.length}`)
  return suggestions.filter((_, index) => choice.includes(index + 1))
}
