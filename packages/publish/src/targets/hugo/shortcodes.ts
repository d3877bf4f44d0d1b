// Hugo finds shortcodes before it reads Markdown, in code too. So ours stand in the text as marks
// until the note's own text has been escaped. Marks are made of Unicode's noncharacters.

const mark = /\uFDD0(\d+)\uFDD1/g

/** The shortcodes of one page. */
export class Shortcodes {
  readonly #calls: string[] = []
  readonly #refs = new Map<string, string>()

  /**
   * A mark for the URL that Hugo gives a page or an attachment. This form is filled in before the
   * Markdown is read, so render hooks and the table of contents see the URL.
   */
  url(ref: string): string {
    const result = this.#mark(`{{% blocklink ref="${ref}" %}}`)
    this.#refs.set(result, ref)
    return result
  }

  /** A mark for HTML, which Hugo leaves out unless a shortcode writes it. It may hold URL marks. */
  html(html: string): string {
    const parts = html.split(/(\uFDD0\d+\uFDD1)/).map((part) => this.#refs.get(part) ?? part)
    return this.#mark(`{{< blocklink ${parts.map(quote).join(' ')} >}}`)
  }

  /** A mark for HTML amid text. Hugo takes the `<p>` from a shortcode that `isAlone` in it. */
  inline(html: string, isAlone: boolean): string {
    return this.html(html) + (isAlone ? this.html('') : '')
  }

  /** A mark for the end of the page's summary. */
  divider(): string {
    return this.#mark('<!--more-->')
  }

  /** Markdown with its marks as shortcodes, and with nothing else that Hugo would take for one. */
  write(markdown: string): string {
    return markdown
      .replace(
        /\{\{<((?:(?!\*\/|\{\{)[^\n\uFDD0])*?)>\}\}|\{\{%((?:(?!\*\/|\{\{)[^\n\uFDD0])*?)%\}\}|\{\{(?=[<%])|<!--more-->/g,
        (found, angled?: string, percent?: string) => {
          if (angled !== undefined) return `{{</*${angled}*/>}}`
          if (percent !== undefined) return `{{%/*${percent}*/%}}`
          // Hugo's escape needs an end. What this form writes is Markdown, and is not searched again.
          return `{{% blocklink "${found[0]}" %}}${found.slice(1)}`
        }
      )
      .replace(mark, (found, index) => this.#calls[index] ?? found)
  }

  #mark(call: string): string {
    return `\uFDD0${this.#calls.push(call) - 1}\uFDD1`
  }
}

/** A raw string holds anything but a backtick. An empty ref between two strings joins them. */
function quote(text: string): string {
  return text
    .split(/(`+)/)
    .map((part, index) => (index % 2 === 0 && part ? `\`${part}\`` : `"${part}"`))
    .join(' "" ')
}
