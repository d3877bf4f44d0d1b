/** The error for a build that cannot run. Its message gives the reason in one line. Nothing has been written. */
export class PublishError extends Error {
  override name = 'PublishError'
}
