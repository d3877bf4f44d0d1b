/** A run cannot go ahead, for a reason that its message gives in one line. Nothing was written. */
export class PublishError extends Error {
  override name = 'PublishError'
}
