import type {Result} from '@blocklink/core'
import type {Task} from '@blocklink/core/internal'
import type {Linker, NoteFile} from '@blocklink/linker/internal'
import type {Root} from 'mdast'
import {type TreeHost, transformPage} from './index.js'

/** The parts of a `VFile` and of a unified processor that are used here. */
interface File {
  path?: string | undefined
  value: unknown
}

interface Processor {
  parser?: ((text: string, file: never) => unknown) | undefined
  parse(file: string | {path: string; value: string}): Root
  use(plugin: () => undefined): unknown
}

/** Runs the transform over the pages of a unified processor, and lets a preset prepare their text first. */
export class ProcessorPages {
  readonly #processor: Processor
  readonly #linker: (path: string | undefined) => Linker
  /** The source of each page from before it was prepared, by its file and by its tree. */
  readonly #written = new WeakMap<object, NoteFile>()
  #isParsingExcerpt = false

  constructor(
    processor: Processor,
    linker: (path: string | undefined) => Linker,
    hasPreset: boolean
  ) {
    this.#processor = processor
    this.#linker = linker
    // A plugin that is added while plugins are attached runs last, so the parser has been set by then.
    if (hasPreset) processor.use(() => void this.#wrapParser())
  }

  /** Parses Markdown from another note, which the linker has already prepared. */
  parse(value: string, {path}: File): Root {
    this.#isParsingExcerpt = true
    try {
      return this.#processor.parse(path ? {path, value} : value)
    } finally {
      this.#isParsingExcerpt = false
    }
  }

  transform(
    tree: Root,
    file: File,
    host?: TreeHost,
    parse = (value: string): Root => this.parse(value, file)
  ): Task<Result> {
    const linker = this.#linker(file.path)
    const written = this.#written.get(tree) ?? this.#written.get(file)
    if (linker.preset && !written)
      throw new Error(
        'A `preset` changes the text before it is parsed, so the same processor must parse the page'
      )
    const source = linker.prepare(written)?.text ?? String(file)
    return transformPage(linker, tree, {path: file.path, source, parse}, {...host, written})
  }

  /** Returns the result for a page from a tree of its own, and changes neither the processor's tree nor the file. */
  check(file: File): Task<Result> {
    const {path} = file
    const linker = this.#linker(path)
    const written = linker.pageNote(path, String(file))
    const source = linker.prepare(written)?.text ?? String(file)
    const parse = (value: string): Root => this.parse(value, file)
    return transformPage(linker, parse(source), {path, source, parse}, {written})
  }

  #wrapParser(): void {
    const {parser} = this.#processor
    if (!parser) return
    this.#processor.parser = (text, file: File) => {
      const linker = this.#linker(file.path)
      const note = this.#isParsingExcerpt ? undefined : linker.pageNote(file.path, text)
      if (!note) return parser(text, file as never)
      // Other plugins look the tree's positions up in the file, and hosts take summaries from it.
      const prepared = linker.prepare(note).text
      file.value = prepared
      const tree = parser(prepared, file as never) as Root
      this.#written.set(file, note).set(tree, note)
      return tree
    }
  }
}
