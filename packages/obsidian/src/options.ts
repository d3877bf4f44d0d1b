import type {Conventions} from '@blocklink/linker/internal'

/** The switches of the preset. Each is on by default. */
export interface ObsidianOptions {
  /** Remove `%%comments%%`. */
  comments?: boolean | undefined
  /** Render `$x$` and `$$x$$` as MathML. With `'host'`, the site's own plugin gets the formulas instead. */
  math?: boolean | 'host' | undefined
  /** A macro lasts to the end of its note, and the vault's preamble applies to every note. */
  mathMacros?: boolean | undefined
  /** Render `> [!type]` as a callout. With `false`, it is left to the site's own plugin. */
  callouts?: boolean | undefined
  /** Treat an `ad-*` fence as a callout. */
  admonitions?: boolean | undefined
  /** Render `==text==` as `<mark>`. */
  marks?: boolean | undefined
  /** Let emphasis open and close beside punctuation in Chinese, Japanese and Korean text. */
  cjkEmphasis?: boolean | undefined
  /** Render `^[text]` as a footnote. */
  inlineFootnotes?: boolean | undefined
  /** Give a list item with any state, such as `[/]`, a checkbox. */
  tasks?: boolean | undefined
  /** Render a single line break as `<br>`. Default: `true`, unless the vault has Obsidian's strict line breaks. */
  lineBreaks?: boolean | undefined
  /** Put each `#tag` in a span. A function makes it a link to the URL that it returns. */
  tags?: boolean | ((tag: string) => string | undefined) | undefined
  /** `![120](a.png)` and `![alt|120](a.png)` set an image's size. */
  imageSizes?: boolean | undefined
  /** An image with the URL of a YouTube video becomes a player. */
  videos?: boolean | undefined
  /** Look up the URLs in raw HTML, such as `<img src="a.png">`, in the vault. */
  htmlUrls?: boolean | undefined
}

/** The switches with their defaults filled in, and the conventions that follow from them. */
export type Settings = Conventions & {
  [Key in keyof ObsidianOptions]-?: NonNullable<ObsidianOptions[Key]>
}

const defaults = {
  math: true,
  callouts: true,
  marks: true,
  inlineFootnotes: true,
  tasks: true,
  tags: true,
  htmlUrls: true
}
const conventionNames = [
  'comments',
  'mathMacros',
  'admonitions',
  'cjkEmphasis',
  'lineBreaks',
  'imageSizes',
  'videos'
]

/** Throws for a switch that does not exist, since a misspelled one could publish what it should hide. */
export function validate(options: ObsidianOptions): void {
  const names = [...Object.keys(defaults), ...conventionNames].sort()
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name))
      throw new TypeError(`\`obsidian\` has no switch \`${name}\`, only ${names.join(', ')}`)
    const isValid =
      typeof (value ?? true) === 'boolean' ||
      (name === 'math' && value === 'host') ||
      (name === 'tags' && typeof value === 'function')
    if (!isValid)
      throw new TypeError(
        `The switch \`${name}\` of \`obsidian\` cannot be ${JSON.stringify(value)}`
      )
  }
}

export function settingsOf(options: ObsidianOptions, conventions: Conventions): Settings {
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  const settings: Settings = {...defaults, ...conventions, ...Object.fromEntries(given)}
  return settings.math ? settings : {...settings, mathBlocks: false, mathMacros: false}
}
