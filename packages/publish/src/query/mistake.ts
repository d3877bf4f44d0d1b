import {Nearest} from '@blocklink/linker/internal'

/** Why a query cannot be run. */
export class Mistake extends Error {
  readonly suggestion: string | undefined

  constructor(message: string, suggestion?: string) {
    super(message)
    this.suggestion = suggestion
  }
}

/** A name that is none of those that there are. */
export function unknown(kind: string, name: string, known: readonly string[]): Mistake {
  const nearest = new Nearest(known).find(name)
  return new Mistake(
    `There is no ${kind} "${name}"`,
    nearest ? `Did you mean "${nearest}"?` : `There are: ${known.join(', ')}`
  )
}
