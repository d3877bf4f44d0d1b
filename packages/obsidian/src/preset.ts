import type {Options, Preset} from '@blocklink/core'
import {ensure, labelOf, Slot} from '@blocklink/core/internal'
import {
  conventionsOf,
  NoteFile,
  noteText,
  type Passage,
  type PresetSetup,
  type Syntax,
  withSetup
} from '@blocklink/linker/internal'
import type {MarkdownIt} from '@blocklink/markdown-it-syntax/internal'
import {asNote, type Note} from '@blocklink/note/internal'
import {publishedNote} from '@blocklink/note/internal/published'
import type {Root} from 'mdast'
import {readVault} from '#platform'
import {resolveHtmlUrls} from './html-urls.js'
import {withInlineDisplayMath} from './markdown-it/host-math.js'
import {addRules} from './markdown-it/rules.js'
import {checkFormulas} from './math/check.js'
import {markSyntax} from './mdast/mark-syntax.js'
import {transformTree} from './mdast/transform.js'
import {type ObsidianOptions, settingsOf, validate} from './options.js'

/**
 * Creates the preset for Obsidian's Markdown: comments, math, callouts, marks, inline footnotes, task
 * states, line breaks, tags, image sizes and videos. Pass it to a plugin as the option `preset`.
 */
export function obsidian(options?: ObsidianOptions | null): Preset {
  const switches = {...options}
  validate(switches)
  // The switches are a property so that a host which hashes its options sees them.
  const preset = {name: 'obsidian', switches}
  return withSetup(preset, (pluginOptions, isTree) => setUp(switches, pluginOptions, isTree))
}

function setUp(switches: ObsidianOptions, options: Options, isTree: boolean): PresetSetup {
  const given: Syntax = options.dialect ?? {}
  const vault = options.root === undefined ? undefined : readVault(options.root)
  // A host has read the vault's settings before it makes the options of its plugins.
  const defaults = given.conventions ?? vault?.conventions
  const conventions = defaults ?? {...conventionsOf(undefined), lineBreaks: true}
  const settings = settingsOf(switches, {...conventions, rendersVideos: true})
  // A markdown-it instance's dialect has getters, which must stay live.
  const dialect: Syntax = Object.defineProperties({}, Object.getOwnPropertyDescriptors(given))
  Object.assign(dialect, {conventions: settings}, settings.math && {math: true})
  const {label} = options
  const additions = {
    dialect,
    // A host would make a heading's id from its rendered formulas.
    headingIds: options.headingIds ?? true,
    label: label && settings.comments ? withoutCommentsInTitles(label) : label,
    ...(vault && {
      prepare: publishedNote,
      templates: vault.templates,
      privacyFiles: vault.privacyFiles
    })
  }

  const published = new Slot<NoteFile, Note>()
  const marked = new Slot<NoteFile, Note>()
  const publish = (note: NoteFile): Note =>
    ensure(published, note, () => publishedNote(asNote(note), dialect))
  return {
    options: {...options, ...additions},
    pageNote(path, source, notes) {
      const text = withPlainRule(source, () => notes.note?.(notes.openPage?.(path) ?? path))
      return new NoteFile(path, noteText(path, text, Infinity), dialect)
    },
    prepare(note) {
      if (note.refusal) return note
      if (!isTree && settings.math !== 'host') return publish(note)
      const finish = isTree ? markSyntax : withInlineDisplayMath
      return ensure(marked, note, () => finish(publish(note), settings))
    },
    check: (note) => (settings.math === true && !note.refusal ? checkFormulas(publish(note)) : []),
    resolveHtml: (passage) => settings.htmlUrls && resolveHtmlUrls(passage as Passage),
    addRules: (md) => addRules(md as MarkdownIt, settings),
    transform: (tree) => transformTree(tree as Root, settings)
  }
}

/** A resolver that does not know the preset may take a title from a heading with a comment in it. */
function withoutCommentsInTitles(label: Options['label']): Options['label'] {
  return (reference, target) => {
    if (!target?.title?.includes('%%')) return labelOf(reference, target, label)
    const title = target.title.replace(/\s*%%[\s\S]*?(?:%%|$)/g, '').trim()
    return labelOf(reference, {...target, title}, label)
  }
}

/** A host may have cut off the front matter. A rule that then opens the text must not start a second one. */
function withPlainRule(source: string, storedNote: () => NoteFile | undefined): string {
  const rule = /^(\s*)---(?=[ \t]*\r?\n)/
  const note = rule.test(source) ? storedNote() : undefined
  const isBody = note?.head.lines && rule.test(note.body)
  const hasHead =
    isBody && source.replaceAll('\r', '').startsWith(note.text.slice(0, note.head.offset))
  return isBody && !hasHead ? source.replace(rule, '$1***') : source
}
