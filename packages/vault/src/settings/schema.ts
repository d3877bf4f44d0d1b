// The schema of `blocklink.config.json`. The validator reads it, and `npm run api` writes it out for editors.
import type {Limits} from '@blocklink/core'
import {diagnosticCodes} from '@blocklink/core/internal'
import type {Conventions} from '@blocklink/linker/internal'

export type SchemaType = 'object' | 'array' | 'string' | 'boolean' | 'integer'

/** The part of JSON Schema that the settings need. */
export interface Schema {
  description?: string
  type: SchemaType | SchemaType[]
  properties?: Record<string, Schema>
  additionalProperties?: false
  items?: Schema
  enum?: ReadonlyArray<string | number>
  minimum?: number
}

export interface Config {
  out?: string
  target?: string
  base?: string
  title?: string
  lang?: string
  strict?: boolean
  watch?: boolean
  format?: string
  ignore?: string[]
  optIn?: boolean | string
  include?: string[]
  exclude?: string[]
  followSymlinks?: boolean
  listEmbeddedHeadings?: boolean
  properties?: string[]
  cover?: string[]
  stylesheet?: string | string[]
  home?: string
  pageTitle?: Conventions['pageTitle']
  label?: 'name' | 'title'
  json?: boolean
  views?: Partial<Record<'foamQuery' | 'dataview' | 'bases' | 'canvas', boolean>>
  limits?: Limits
  suggest?: {stopWords?: string[]; minLength?: number}
  obsidian?: Partial<Conventions> & {skipTemplates?: boolean}
}

const text = (description: string): Schema => ({description, type: 'string'})
const flag = (description: string): Schema => ({description, type: 'boolean'})
const count = (description: string): Schema => ({description, type: 'integer', minimum: 0})
const list = (description: string, items: Schema = {type: 'string'}): Schema => ({
  description,
  type: 'array',
  items
})
const group = (description: string, properties: Record<string, Schema>): Schema => ({
  description,
  type: 'object',
  properties,
  additionalProperties: false
})

export const configSchema: Schema = group('The settings of the `blocklink` command.', {
  $schema: text('Where an editor finds this schema.'),
  version: {description: 'The version of this format. Default: 1.', type: 'integer', enum: [1]},
  out: text('The folder to write to, from the folder of notes.'),
  target: {
    ...text('What to make. Default: html.'),
    enum: ['html', 'markdown', 'starlight', 'hugo', 'client']
  },
  base: text('What comes before every URL.'),
  title: text("The site's name. Default: the folder's."),
  lang: text('The language of the notes, such as ja or pt-BR.'),
  strict: flag('On any diagnostic, write nothing.'),
  watch: flag('Publish again after each change.'),
  format: {...text('How `check` prints. Default: text.'), enum: ['text', 'json', 'github']},
  ignore: list('The diagnostics not to report or fix.', {type: 'string', enum: diagnosticCodes}),
  optIn: {
    description:
      'Publish only notes that have `publish: true`, or name another key, such as "dg-publish".',
    type: ['boolean', 'string']
  },
  include: list('Paths or globs: notes that match none are private.'),
  exclude: list('Paths or globs: notes and attachments that match one are private.'),
  followSymlinks: flag('Follow symbolic links that lead out of the notes.'),
  listEmbeddedHeadings: flag("Embedded headings are in a page's contents list. Default: true."),
  properties: list(
    'The keys of front matter that a page shows, in this order. "*" stands for all others.'
  ),
  cover: list('The keys of front matter that may name the picture at the top of a page.'),
  stylesheet: {
    ...list('One or more CSS files of your own for every page, from the folder of notes.'),
    type: ['string', 'array']
  },
  home: text(
    'The note that is the home page. Default: the index, the `dg-home` note or the readme.'
  ),
  pageTitle: {
    ...text(
      'Where a note without `title` gets its title. Default: sole-heading in an Obsidian vault, else heading.'
    ),
    enum: ['heading', 'sole-heading', 'name']
  },
  label: {
    ...text('What a link without a label shows. Default: title in a Foam workspace, else name.'),
    enum: ['name', 'title']
  },
  json: flag('A site also has the JSON files that no page loads. Default: true.'),
  views: group(
    'What is shown on a page. Each is on by default, and otherwise stays as it is written.',
    {
      foamQuery: flag('A `foam-query` block shows its results.'),
      dataview: flag("Dataview's queries show their results, and its inline fields their values."),
      bases: flag('A base shows its views.'),
      canvas: flag('A canvas is drawn.')
    }
  ),
  limits: group('Passing one of these gives the diagnostic `limit`.', {
    noteSize: count('The bytes of a note.'),
    embedDepth: count('Embeds inside embeds.'),
    embedCount: count('Embeds on a page.'),
    embedCutoff: count('Embeds on a page that is sure to pass `embedCount`.'),
    embedSize: count('Characters of embedded text on a page.')
  }),
  suggest: group('What `blocklink suggest` leaves out.', {
    stopWords: list('Words and names that are never suggested, besides common English words.'),
    minLength: count(
      'The least length of a suggestion. A Chinese, Japanese or Korean character counts twice. Default: 3.'
    )
  }),
  obsidian: group(
    'How notes are read beyond their Markdown. Each is on unless it says otherwise.',
    {
      mathBlocks: flag('`$$` opens and closes a formula anywhere on a line.'),
      mathMacros: flag('A macro lasts to the end of its note.'),
      mathJax: flag('MathJax renders the formulas that Temml cannot.'),
      preamble: text(
        "A file of macros for every note. Default: the Extended MathJax plugin's. An empty text means none."
      ),
      drawings: flag('An Excalidraw drawing has no page, and stands for its exported picture.'),
      lineBreaks: flag(
        'A single line break is a <br>. Default: in an Obsidian vault without `strictLineBreaks`.'
      ),
      imageSizes: flag('`![alt|120](a.png)` and `![120](a.png)` have a size.'),
      admonitions: flag('An `ad-*` fence is a callout.'),
      videos: flag('An image with the address of a YouTube video is a player.'),
      cjkEmphasis: flag(
        'Emphasis opens and closes beside punctuation in Chinese, Japanese and Korean text.'
      ),
      skipTemplates: flag('The notes in the template folders of Obsidian and Foam are left out.'),
      dgPublish: flag('`dg-publish: false` makes a note private.'),
      headingSources: flag('A link may name a heading by its Markdown.')
    }
  )
})
