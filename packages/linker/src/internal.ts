// This entry is for Blocklink's own packages, which pin this one's version. It is not a public interface.
export {type Conventions, conventionsOf, isMdx, type Syntax} from './conventions.js'
export {exportsOf} from './drawings.js'
export {type RenderedEmbed, renderPassage} from './driver.js'
export {cutBlocks, type Excerpt} from './excerpt/excerpt.js'
export {mask, unmask} from './excerpt/mask.js'
export {syncedLines, syncMarks} from './excerpt/synced-section.js'
export {listOf, textOf, valuesOf} from './front-matter/fields.js'
export {isSet, privateFlagOf} from './front-matter/flags.js'
export type {Head} from './front-matter/head.js'
export {Linker, type Platform} from './linker.js'
export {type ResolvedEmbed, reportUnparsed} from './links/embed.js'
export {resolveFirst} from './links/lookup.js'
export {rebaseAttribute, rebaseHtml, rebaseUrl, resolveUrl, summaryDivider} from './links/rebase.js'
export {indexNames, namesFor, parseLink, withoutEscapes} from './links/request.js'
export type {Replacement, ResolvedLink} from './links/resolve.js'
export {
  AliasIndex,
  folderOfIndex,
  isOnly,
  LanguageIndex,
  type Match,
  NameIndex,
  nameKey
} from './name-index.js'
export {Nearest} from './nearest.js'
export {IndexCache, Indexer, type NoteParser} from './notes/indexer.js'
export {NoteFile, type NoteText, noteText} from './notes/note-file.js'
export {thin} from './notes/thin.js'
export {markChecked, warnOfOptions} from './option-warnings.js'
export {filesOf} from './options.js'
export type {PageContext} from './page.js'
export {type HeadingChange, openPage, type Passage} from './passage.js'
export {type PresetSetup, setUpPreset, withSetup} from './preset.js'
export {
  type FormatConverter,
  type RankedTarget,
  type VaultMethods,
  vaultMethodsOf,
  withVaultMethods
} from './resolver.js'
export {type Following, type SiteRules, type WrittenUrl, withSiteRules} from './site-rules.js'
export {isSkipped} from './skipped.js'
