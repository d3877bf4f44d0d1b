// The values that all query languages share.
import {DateTime, Duration} from 'luxon'
import {checkLength} from '../limits.js'

export type Value =
  | null
  | boolean
  | number
  | string
  | DateTime
  | Duration
  | RegExp
  | Link
  | Markup
  | Fields
  | Lambda
  | Value[]

export type Lambda = (...args: Value[]) => Value

/** A link to a file. One to a private file cannot be told from one to a missing file. */
export class Link {
  /** The path of the published file, if there is one. */
  readonly target: string | undefined
  /** Equal for links to the same file. It is never shown, since a label may hide the name of a private note. */
  readonly key: string
  /** The target's path, or else the words that a page shows for the link. */
  readonly name: string
  readonly fragment: string | undefined
  readonly label: string | undefined
  readonly isEmbed: boolean

  constructor(parts: Pick<Link, 'name'> & Partial<Link>) {
    this.target = parts.target
    this.key = parts.key ?? parts.name
    this.name = parts.name
    this.fragment = parts.fragment
    this.label = parts.label
    this.isEmbed = parts.isEmbed ?? false
  }

  static to(path: string, more?: Partial<Link>): Link {
    return new Link({target: path, name: path, ...more})
  }

  with(parts: Partial<Link>): Link {
    return new Link({...this, ...parts})
  }
}

/** A part of a text. Only what a query's author wrote as Markdown is Markdown. A note's values are not. */
export interface Piece {
  text: string
  isMarkdown: boolean
}

/** A text of which some parts are Markdown. Most operations treat it as a string. */
export class Markup {
  readonly pieces: Piece[]
  readonly text: string
  /** True if the Markdown is rendered even in a language whose texts are plain. */
  readonly isForced: boolean

  /** What a page shows for the whole text, if that is something else. */
  readonly shown: Markup | undefined

  constructor(pieces: Piece[], isForced = false, shown?: Markup) {
    checkLength(pieces.reduce((sum, {text}) => sum + text.length, pieces.length * 10))
    this.pieces = pieces
    this.text = pieces.map(({text}) => text).join('')
    this.isForced = isForced
    this.shown = shown
  }

  /** Returns the value of a string that is written in a query. */
  static literal(text: string): Markup | string {
    return /[*_~=<>[\]()`$&#"']/.test(text) ? new Markup([{text, isMarkdown: true}]) : text
  }
}

/** An object. Its values may be computed on demand. */
export class Fields {
  readonly keys: () => string[]
  /** Returns undefined if the object has no such key. */
  readonly get: (key: string) => Value | undefined
  /** The path of the file that the object describes, if it does. */
  readonly path: string | undefined

  constructor(keys: Fields['keys'], get: Fields['get'], path?: string) {
    this.keys = keys
    this.get = get
    this.path = path
  }

  static of(entries: Iterable<readonly [string, Value]>): Fields {
    const map = new Map(entries)
    return new Fields(
      () => [...map.keys()],
      (key) => map.get(key)
    )
  }

  /** Makes an object from a table of functions. */
  static lazy<T>(table: Record<string, (subject: T) => Value>, subject: T, path?: string): Fields {
    return new Fields(
      () => Object.keys(table),
      (key) => (Object.hasOwn(table, key) ? table[key]?.(subject) : undefined),
      path
    )
  }

  /** Returns an object that has the keys of both. Those of `top` win. */
  under(top: Fields): Fields {
    return new Fields(
      () => [...new Set([...this.keys(), ...top.keys()])],
      (key) => {
        const value = top.get(key)
        return value === undefined ? this.get(key) : value
      }
    )
  }

  entries(): Array<[string, Value]> {
    return this.keys().map((key) => [key, this.get(key) ?? null])
  }
}

/** The types by their names, which are Dataview's. */
export interface Types {
  null: null
  boolean: boolean
  number: number
  string: string
  date: DateTime
  duration: Duration
  regexp: RegExp
  link: Link
  object: Fields
  function: Lambda
  array: Value[]
}

export function typeOf(value: Value): keyof Types {
  if (value === null) return 'null'
  if (typeof value !== 'object') return typeof value as keyof Types
  if (Array.isArray(value)) return 'array'
  if (value instanceof Link) return 'link'
  if (value instanceof Markup) return 'string'
  if (value instanceof Fields) return 'object'
  if (value instanceof DateTime) return 'date'
  return value instanceof Duration ? 'duration' : 'regexp'
}

/** Returns a value with any Markdown as a plain string. */
export function plain(value: Value): Exclude<Value, Markup> {
  return value instanceof Markup ? value.text : value
}

export function asList(value: Value): Value[] {
  return Array.isArray(value) ? value : value === null ? [] : [value]
}

export function isTruthy(given: Value): boolean {
  const value = plain(given)
  if (Array.isArray(value)) return value.length > 0
  if (value instanceof Fields) return value.keys().length > 0
  return value instanceof Duration ? value.toMillis() !== 0 : Boolean(value)
}
