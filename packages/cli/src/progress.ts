import type {PublishOptions} from '@blocklink/publish'

/** Shows a line of progress during a long run, but only in a terminal. */
export function progressLine(stream: NodeJS.WriteStream): {
  update: PublishOptions['onProgress']
  clear(): void
} {
  let next: number | undefined
  let isShown = false
  return {
    update: ({step, done, total}) => {
      if (!stream.isTTY) return
      const now = performance.now()
      next ??= now + 300
      if (now < next) return
      next = now + 100
      isShown = true
      stream.write(
        `\r\x1B[K${step === 'read' ? 'Reading notes' : 'Writing files'}: ${done} of ${total}`
      )
    },
    clear() {
      if (isShown) stream.write('\r\x1B[K')
      isShown = false
      next = undefined
    }
  }
}
