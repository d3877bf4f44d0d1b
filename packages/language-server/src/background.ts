import {spanFrom} from '@blocklink/vault/internal/editor'
import {type Connection, type Diagnostic, DiagnosticSeverity} from 'vscode-languageserver'
import type {OpenVault} from './open-vault.js'

/** After this many milliseconds no new step is begun, so that requests get their turn. */
const sliceTime = 4
/** While someone types, only their own note is checked. */
const pauseTime = 100

/** Keeps a vault's indexes and diagnostics up to date, between the editor's requests. */
export class Background {
  readonly #connection: Connection
  readonly #vault: OpenVault
  /** Whether the editor is to hear of a file's diagnostics from this vault. */
  readonly #isShown: (path: string) => boolean
  /** The diagnostics that the editor has, as JSON, for the files that have any. */
  readonly #sent = new Map<string, string>()
  readonly #typedIn = new Set<string>()
  #waiting: Array<() => void> = []
  #pauseEnd = 0
  #cancel: (() => void) | undefined
  /** Called when all is done. */
  onIdle: (() => void) | undefined

  constructor(connection: Connection, vault: OpenVault, isShown: (path: string) => boolean) {
    this.#connection = connection
    this.#vault = vault
    this.#isShown = isShown
  }

  /** There may be work. The note at `path` is in a buffer that has changed, and comes first. */
  wake(path?: string): void {
    if (path !== undefined) {
      this.#typedIn.add(path)
      this.#pauseEnd = performance.now() + pauseTime
    }
    this.#schedule(0)
  }

  /** Look again at all that the editor has been told. */
  review(): void {
    for (const path of this.#sent.keys()) this.#vault.session.checker.changed.add(path)
    this.wake()
  }

  /** Resolves once the vault knows the links and words of all its notes. */
  async indexed(): Promise<void> {
    this.#vault.session.catchUp()
    if (!this.#vault.session.isIndexed)
      await new Promise<void>((resolve) => this.#waiting.push(resolve))
  }

  /** Stop, and take back all diagnostics. */
  stop(): void {
    this.#cancel?.()
    this.#release()
    for (const path of this.#sent.keys()) this.#send(path, [])
  }

  #schedule(delay: number): void {
    this.#cancel?.()
    const work = (): void => this.#work()
    const [timer, immediate] =
      delay > 0 ? [setTimeout(work, delay)] : [undefined, setImmediate(work)]
    this.#cancel = () => {
      clearTimeout(timer)
      clearImmediate(immediate)
    }
  }

  #work(): void {
    const {session} = this.#vault
    for (const path of this.#typedIn) {
      this.#typedIn.delete(path)
      this.#guard(() => session.check(path))
      this.#guard(() => this.#publish(path, true))
    }
    const pause = this.#pauseEnd - performance.now()
    if (pause > 0) this.#schedule(pause)
    else this.#catchUp()
  }

  #catchUp(): void {
    const {session} = this.#vault
    let isBusy = true
    for (const end = performance.now() + sliceTime; isBusy && performance.now() < end; ) {
      const [changed] = session.checker.changed
      this.#guard(() => {
        if (changed === undefined) isBusy = session.step()
        else this.#publish(changed, false)
      })
    }
    if (session.isIndexed) this.#release()
    if (isBusy) this.#schedule(0)
    else this.onIdle?.()
  }

  #release(): void {
    for (const resolve of this.#waiting.splice(0)) resolve()
  }

  /** A note that cannot be handled must not stop the work on the others. */
  #guard(work: () => void): void {
    try {
      work()
    } catch (error) {
      this.#connection.console.error(String((error as Error).stack ?? error))
    }
  }

  #publish(path: string, isAwaited: boolean): void {
    const vault = this.#vault
    const {session} = vault
    session.checker.changed.delete(path)
    const isShown = this.#isShown(path)
    const diagnostics = (isShown ? session.diagnosticsIn(path) : []).map(
      ({code, message, suggestion, ...point}): Diagnostic => ({
        range: vault.rangeOf(spanFrom(session, path, point)),
        severity: DiagnosticSeverity.Warning,
        source: 'blocklink',
        code,
        message: suggestion ? `${message}. ${suggestion}` : message
      })
    )
    if ((isAwaited && isShown) || JSON.stringify(diagnostics) !== (this.#sent.get(path) ?? '[]'))
      this.#send(path, diagnostics)
  }

  #send(path: string, diagnostics: Diagnostic[]): void {
    if (diagnostics.length > 0) this.#sent.set(path, JSON.stringify(diagnostics))
    else this.#sent.delete(path)
    const version = this.#vault.buffers.get(path)?.version
    void this.#connection.sendDiagnostics({uri: this.#vault.uriOf(path), version, diagnostics})
  }
}
