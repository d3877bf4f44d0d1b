import {Nearest} from '@blocklink/linker/internal'

/** The reason why a query cannot be run. */
export class Mistake extends Error {
  readonly suggestion: string | undefined
  /** Where the mistake is in the query's source, if that is known. */
  offset: number | undefined

  constructor(message: string, suggestion?: string) {
    super(message)
    this.suggestion = suggestion
  }

  /** Sets the offset, unless a more exact one is known. */
  at(offset: number): this {
    this.offset ??= offset
    return this
  }
}

/** A value has the wrong type for an operation. That may be so in only some of a query's rows. */
export class WrongType extends Mistake {}

/** The query may be valid, but it uses something that Blocklink does not support. */
export class Unsupported extends Mistake {}

/** The query takes too much time or memory. */
export class OverLimit extends Mistake {}

/** Returns the mistake for a name that is not among the known ones. */
export function unknown(kind: string, name: string, known: readonly string[]): Mistake {
  const nearest = new Nearest(known).find(name)
  const list = known.length > 20 ? undefined : `There are: ${known.join(', ')}`
  return new Mistake(`There is no ${kind} "${name}"`, nearest ? `Did you mean "${nearest}"?` : list)
}
