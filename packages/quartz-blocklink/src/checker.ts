import {resolve} from 'node:path'
import {
  type Diagnostic,
  type FrontMatter,
  formatDiagnostic,
  type Options,
  type Result
} from '@blocklink/core'
import {addTo, reportToFile, strictError} from '@blocklink/core/internal'
import {SiteHost} from '@blocklink/host/internal'
import type {Nodes, Root} from 'mdast'
import type {VFile} from 'vfile'
import type {Context} from './quartz.js'

/** Checks each note's links against the files that Quartz publishes from the content folder. */
export class Checker {
  readonly #options: Options
  #context: Context | undefined
  #files = new Set<string>()
  #host: SiteHost | undefined

  constructor(options: Options) {
    this.#options = options
  }

  /** Switches to the context of a new build. Notes that have been read stay cached. */
  follow(context: Context): void {
    if (context.argv.directory !== this.#context?.argv.directory) {
      this.#host = new SiteHost({
        ...this.#options,
        root: resolve(context.argv.directory),
        exclude: context.cfg?.configuration?.ignorePatterns,
        isPrivate: (path, {frontMatter}) => !this.#isPublished(path, frontMatter)
      })
    }
    this.#context = context
    this.#files = new Set(context.allFiles?.map((path) => path.normalize('NFC')))
  }

  /** Logs a note's diagnostics, and stores its result on the file. */
  check(tree: Root, file: VFile): void {
    const host = this.#host
    const path = host?.store.locate(resolve(file.cwd, file.path))
    const note = path && host?.store.has(path) && host.note(path)
    if (!host || !path || !note) return
    if (note.hidden) file.data.blocklinkPrivate = true
    // Quartz parses a draft before it drops it, but a draft must not fail the build or appear in its log.
    if (!host.isPublished(path)) return

    const {embeds, attachments, ...result} = host.inspect(path)
    const inComment = commentTest(tree, note.text, String(file))
    // An embedded note reports its problems on its own page. Only exceeded limits belong to this page.
    result.diagnostics = result.diagnostics.filter((diagnostic) =>
      diagnostic.path === path
        ? !inComment(diagnostic) && !this.#leadsToListing(diagnostic, result)
        : diagnostic.code === 'limit'
    )
    reportToFile(file, result)

    const {onDiagnostic, strict} = this.#options
    for (const diagnostic of result.diagnostics) {
      if (onDiagnostic) onDiagnostic(diagnostic)
      else if (!strict) console.warn(`[blocklink] ${formatDiagnostic(diagnostic)}`)
    }
    if (strict && result.diagnostics.length > 0) throw strictError(result.diagnostics)
  }

  /** Returns true if a link to a missing note names the page that Quartz generates for a tag or a folder. */
  #leadsToListing({code, line, column}: Diagnostic, {links}: Result): boolean {
    if (code !== 'missing-note') return false
    const link = links.find((one) => one.line === line && one.column === column)
    const folder = `${link?.name.replace(/^\/|\/$/g, '')}/`.toLowerCase()
    if (!link || link.embed) return false
    return (
      folder.startsWith('tags/') ||
      [...this.#files].some((file) => file.toLowerCase().startsWith(folder))
    )
  }

  /** Quartz runs its filters only after parsing, so they are run here in advance, with only the front matter. */
  #isPublished(path: string, frontmatter: FrontMatter): boolean {
    if (this.#files.size > 0 && !this.#files.has(path.normalize('NFC'))) return false
    const content = [{type: 'root', children: []}, {data: {frontmatter, relativePath: path}}]
    return (this.#context?.cfg?.plugins?.filters ?? []).every((filter) => {
      try {
        return filter.shouldPublish(this.#context, content)
      } catch {
        // The filter needs more than front matter. Quartz still applies it, so at most a diagnostic is lost.
        return true
      }
    })
  }
}

/** Returns a test for whether a place in a file is inside a `%%comment%%`, which Quartz does not show. */
function commentTest(tree: Root, text: string, parsed: string): (place: Diagnostic) => boolean {
  const linesAbove = (value: string): number => /^\s*/.exec(value)?.[0].split('\n').length ?? 1
  // Quartz trims a file before it parses it.
  const shift = linesAbove(text) - linesAbove(parsed)
  const columns = new Map<number, Array<[number, number]>>()
  if (parsed.includes('%%')) visit(tree)
  return ({line, column}) =>
    columns.get(line - shift)?.some(([from, to]) => column >= from && column < to) ?? false

  function visit(node: Nodes): void {
    if ((node.type as string) === 'comment' && node.position) {
      const {start, end} = node.position
      for (let line = start.line; line <= end.line; line++) {
        const from = line > start.line ? 1 : start.column
        addTo(columns, line, [from, line < end.line ? Infinity : end.column])
      }
    } else if ('children' in node) {
      for (const child of node.children) visit(child)
    }
  }
}
