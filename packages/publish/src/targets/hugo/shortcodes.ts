// Hugo finds shortcodes before it parses Markdown, even in code. So Blocklink's shortcodes are represented by marks
// until the note's own text has been escaped. The marks consist of Unicode noncharacters.

const mark = /\uFDD0(\d+)\uFDD1/g

/** The shortcodes of one page. */
export class Shortcodes {
  readonly #calls: string[] = []
  readonly #refs = new Map<string, string>()

  /**
   * Returns a mark for the URL that Hugo gives a page or an attachment. Hugo expands this form before it parses the
   * Markdown, so render hooks and the table of contents see the URL.
   */
  url(ref: string): string {
    const result = this.#mark(`{{% blocklink ref="${ref}" %}}`)
    this.#refs.set(result, ref)
    return result
  }

  /** Returns a mark for HTML, which Hugo omits unless a shortcode writes it. The HTML may contain URL marks. */
  html(html: string): string {
    const parts = html.split(/(\uFDD0\d+\uFDD1)/).map((part) => this.#refs.get(part) ?? part)
    return this.#mark(`{{< blocklink ${parts.map(quote).join(' ')} >}}`)
  }

  /** Returns a mark for inline HTML. Hugo drops the `<p>` around a shortcode that `isAlone` in its paragraph. */
  inline(html: string, isAlone: boolean): string {
    return this.html(html) + (isAlone ? this.html('') : '')
  }

  /** Returns a mark for the end of the page's summary. */
  divider(): string {
    return this.#mark('<!--more-->')
  }

  /** Replaces the marks in Markdown with shortcodes, and escapes any other text that Hugo would parse as one. */
  write(markdown: string): string {
    return markdown
      .replace(
        /\{\{<((?:(?!\*\/|\{\{)[^\n\uFDD0])*?)>\}\}|\{\{%((?:(?!\*\/|\{\{)[^\n\uFDD0])*?)%\}\}|\{\{(?=[<%])|<!--more-->/g,
        (found, angled?: string, percent?: string) => {
          if (angled !== undefined) return `{{</*${angled}*/>}}`
          if (percent !== undefined) return `{{%/*${percent}*/%}}`
          // Hugo's own escape needs a closing delimiter. This form writes Markdown that is not searched for shortcodes
          // again.
          return `{{% blocklink "${found[0]}" %}}${found.slice(1)}`
        }
      )
      .replace(mark, (found, index) => this.#calls[index] ?? found)
  }

  #mark(call: string): string {
    return `\uFDD0${this.#calls.push(call) - 1}\uFDD1`
  }
}

/** A raw string can contain anything except a backtick. An empty ref between two strings joins them. */
function quote(text: string): string {
  return text
    .split(/(`+)/)
    .map((part, index) => (index % 2 === 0 && part ? `\`${part}\`` : `"${part}"`))
    .join(' "" ')
}
