import type {Resolver} from '@blocklink/core'
import {type RankedTarget, vaultMethodsOf, withVaultMethods} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import {type Store, storeOf} from '@blocklink/vault/internal'
import type {DiskVault} from '@blocklink/vault/node'
import {hashOf} from '../hash.js'
import {type HtmlLink, htmlUrls} from '../html-urls.js'
import {Recent} from '../recent.js'
import {bytesOf, type Stash, type Stashed} from './stash.js'

/** Stands among the notes that a page has read if it has searched them all. No path is empty. */
export const anyNote = ''

/** What was asked of the vault for a page. The page holds while each question gets the same answer. */
export interface Trace {
  /** The JSON of its `Asked`, which few runs need. */
  asked: Stashed
  /** A hash of the answers. */
  answers: string
  /** The notes whose text counts. An edit to any other matters only if it changes where a name leads. */
  reads: string[]
}

interface Asked {
  questions: string[]
  /** The files that the answers name. */
  files: string[]
}

/** What is known of a note without parsing it. */
interface NoteFacts {
  /** Stands for its content. */
  hashOf(path: string): string
  /** Whether its raw HTML is known to hold no URL. */
  lacksHtmlLinks(path: string): boolean
}

interface Recording {
  /** By question: its kind, a path and a name, with a NUL between them. */
  answers: Map<string, string>
  reads: Set<string>
  files: Set<string>
}

/** Stands between the linker and the vault, and takes note of all that a page learns of other files. */
export class Questions {
  /** The vault, for a linker. */
  readonly resolver: Resolver
  readonly #store: Store
  readonly #notes: NoteFacts
  #htmlLinks = new WeakMap<Note, HtmlLink[]>()
  #recording: Recording | undefined

  constructor(vault: DiskVault, notes: NoteFacts) {
    this.#store = storeOf(vault) as Store
    this.#notes = notes
    this.resolver = withVaultMethods<Resolver>(
      {
        ...vault,
        resolve: (name, {from = ''}) => this.#resolve(name, from),
        read: ({path}) => this.read(path)
      },
      {
        ...vaultMethodsOf(vault),
        nearestName: (name, wantsFile) => this.#nearestName(name, wantsFile ? 'file' : 'note'),
        noteWithBlock: (id) => this.#noteWithBlock(id)
      }
    )
  }

  /** Call this when a name may lead elsewhere than before. */
  forgetNames(): void {
    this.#htmlLinks = new WeakMap()
  }

  /** Take note of questions from now on. */
  start(): void {
    this.#recording = {answers: new Map(), reads: new Set(), files: new Set()}
  }

  /** The trace of all that was asked since `start`. */
  stop(stash: Stash): Trace {
    const {answers, reads, files} = this.#take()
    const asked: Asked = {questions: [...answers.keys()], files: [...files]}
    return {
      asked: stash.put(JSON.stringify(asked)),
      answers: hashAll(answers.values()),
      reads: [...reads]
    }
  }

  /** Like `stop`, but gives an earlier trace with what was asked besides; the same one if that is nothing. */
  extend(trace: Trace, stash: Stash): Trace {
    const known = askedIn(trace)
    const {answers, reads, files} = this.#take()
    const questions = union(known.questions, answers.keys())
    if (questions.length === known.questions.length) return trace
    const asked: Asked = {questions, files: union(known.files, files)}
    return {
      asked: stash.put(JSON.stringify(asked)),
      answers: hashAll(questions.map(this.#answerer())),
      reads: union(trace.reads, reads)
    }
  }

  /** A test for whether each question of a trace still gets the same answer. It holds until the next change. */
  traceTest(): (trace: Trace) => boolean {
    const answerTo = this.#answerer()
    return (trace) => hashAll(askedIn(trace).questions.map(answerTo)) === trace.answers
  }

  /** A note's text. */
  read(path: string): string | undefined {
    const note = this.#store.note(path)
    if (note) this.#recordReading(path, this.htmlLinksOf(note))
    return note?.refusal ? undefined : note?.text
  }

  /** The URLs in a note's raw HTML, each with its published file. */
  htmlLinksOf(note: Note): HtmlLink[] {
    const links = this.#htmlLinks.get(note) ?? htmlUrls(this.#store, note)
    this.#htmlLinks.set(note, links)
    return links
  }

  #recordReading(path: string, links: HtmlLink[]): void {
    const question = `text\0${path}\0`
    if (this.#recording?.answers.has(question) !== false) return
    const files = filesIn(path, links)
    this.#record(question, this.#textAnswer(path, files), files)
    this.#recording.reads.add(path)
  }

  #textAnswer(path: string, files: Array<string | undefined>): string {
    const urls = files.map((file) => file && `${file}\0${this.#store.target(file).url}`)
    return `${this.#notes.hashOf(path)}\0${urls}`
  }

  #resolve(name: string, from: string): RankedTarget | undefined {
    const target = this.#store.resolve(name, from)
    this.#record(`name\0${from}\0${name}`, nameAnswer(target), [target?.path])
    return target
  }

  #nearestName(name: string, wanted: string): string | undefined {
    const found = this.#store.nearestName(name, wanted === 'file')
    this.#record(`nearest\0${wanted}\0${name}`, found ?? '')
    return found
  }

  #noteWithBlock(id: string): string | undefined {
    const found = this.#store.noteWithBlock(id)
    this.#record(`block\0\0${id}`, found ?? '')
    this.#recording?.reads.add(anyNote)
    return found
  }

  #record(question: string, answer: string, files: Array<string | undefined> = []): void {
    this.#recording?.answers.set(question, answer)
    for (const file of files) if (file) this.#recording?.files.add(file)
  }

  /** Make a function that answers a recorded question as the vault now does. */
  #answerer(): (question: string) => string {
    const store = this.#store
    // Many pages read one note.
    const texts = new Recent<string>(Infinity)
    const textOf = (path: string): string => {
      if (this.#notes.lacksHtmlLinks(path)) return this.#textAnswer(path, [path])
      const note = store.note(path)
      return note ? this.#textAnswer(path, filesIn(path, this.htmlLinksOf(note))) : ''
    }
    return (question) => {
      const first = question.indexOf('\0')
      const second = question.indexOf('\0', first + 1)
      const kind = question.slice(0, first)
      const path = question.slice(first + 1, second)
      const name = question.slice(second + 1)
      if (kind === 'name') return nameAnswer(store.resolve(name, path))
      if (kind === 'text') return texts.get(path, () => textOf(path))
      if (kind === 'nearest') return store.nearestName(name, path === 'file') ?? ''
      return store.noteWithBlock(name) ?? ''
    }
  }

  #take(): Recording {
    const recording = this.#recording as Recording
    this.#recording = undefined
    return recording
  }
}

export function askedIn({asked}: Trace): Asked {
  return JSON.parse(bytesOf(asked).toString())
}

/** By reading a note, a page also learns its URL and those in its raw HTML, which no link asks for. */
function filesIn(path: string, links: HtmlLink[]): Array<string | undefined> {
  return [path, ...links.map(({target}) => target)]
}

function nameAnswer(target: RankedTarget | undefined): string {
  return target
    ? `${target.path}\0${target.url}\0${target.rival}\0${target.private}\0${target.drawing}`
    : ''
}

function hashAll(answers: Iterable<string>): string {
  return hashOf([...answers].join('\n'))
}

function union(first: Iterable<string>, second: Iterable<string>): string[] {
  return [...new Set([...first, ...second])]
}
