// VitePress puts `<!--@include: ./a.md-->` into a page before any plugin runs, and offers no way to do
// the same for the notes that the page links to or embeds.
import {readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {Note} from '@blocklink/note/internal'

const directive = /<!--\s*@include:\s*(.*?)(#[^\s{]+)?(?:\{(\d*),(\d*)\})?\s*-->/g

/** Returns a note's text with its includes expanded. An include that cannot be read is left for VitePress to report. */
export function withIncludes(
  text: string,
  file: string,
  srcDir: string,
  outer: string[] = []
): string {
  if (!text.includes('@include:')) return text
  return text.replace(
    directive,
    (whole, path: string, region?: string, from?: string, to?: string) => {
      const included = path.startsWith('@')
        ? join(srcDir, path.slice(1))
        : join(dirname(file), path)
      const note = path && ![file, ...outer].includes(included) ? read(included) : undefined
      if (!note) return whole
      const isWhole = region === undefined && from === undefined
      let lines = (isWhole && included.endsWith('.md') ? note.body : note.text).split('\n')
      if (region)
        lines = regionOf(lines, region.slice(1)) ?? sectionOf(note, region.slice(1)) ?? lines
      if (from !== undefined)
        lines = lines.slice(from ? Number(from) - 1 : 0, Number(to) || undefined)
      return withIncludes(lines.join('\n'), included, srcDir, [...outer, file])
    }
  )
}

/** Converts a line of a text with expanded includes to the line in its file. */
export function lineInFile(line: number, text: string, file: string, srcDir: string): number {
  if (!text.includes('@include:')) return line
  let last = 0
  const at = text.split('\n').findIndex((written) => {
    last += withIncludes(written, file, srcDir).split('\n').length
    return last >= line
  })
  return at < 0 ? line : at + 1
}

function read(file: string): Note | undefined {
  try {
    return new Note(file, {data: readFileSync(file, 'utf8')}, Infinity)
  } catch {
    return undefined
  }
}

/** Returns the lines between `#region name` and `#endregion`, which may be in the comments of any language. */
function regionOf(lines: string[], name: string): string[] | undefined {
  const marks = lines.map((line) =>
    /^\s*\W+(?:pragma )?(end ?)?region\b ?([\w*-]*?)\s*(?:-->|\*\/)?\s*$/i.exec(line)
  )
  const start = marks.findIndex((mark) => mark && !mark[1] && mark[2] === name)
  const end = marks.findIndex(
    (mark, at) => at > start && mark?.[1] && [name, ''].includes(mark[2] ?? '')
  )
  return start >= 0 && end > start ? lines.slice(start + 1, end) : undefined
}

/** Returns the lines below a heading, up to the next heading of its level. */
function sectionOf({outline}: Note, id: string): string[] | undefined {
  const {headings, headingIndex, lines} = outline
  const at = headingIndex.find(id)
  const heading = headings[at ?? -1]
  if (!heading) return undefined
  const next = headings.slice((at as number) + 1).find(({depth}) => depth <= heading.depth)
  return lines.slice(heading.block.end, next && next.block.line - 1)
}
