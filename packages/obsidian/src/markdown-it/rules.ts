import type {MarkdownIt} from '@blocklink/markdown-it-syntax/internal'
import footnote from 'markdown-it-footnote'
import mark from 'markdown-it-mark'
import type {Settings} from '../options.js'
import {callouts} from './callouts.js'
import {addMath} from './math.js'
import {unnestFootnotes} from './nested-footnotes.js'
import {addTags} from './tags.js'
import {tasks} from './tasks.js'
import {videos} from './videos.js'

/** Adds Obsidian's syntax to an instance that has Blocklink's plugin, and all of the site's own. */
export function addRules(md: MarkdownIt, settings: Settings): void {
  const has = (name: string): boolean =>
    md.inline.ruler.__rules__.some((rule) => rule.name === name)
  if (settings.inlineFootnotes && !has('footnote_ref')) md.use(footnote)
  if (settings.marks && !has('mark')) md.use(mark)
  if (settings.math === true) addMath(md, settings.mathJax)
  if (settings.tags) addTags(md, settings.tags)
  if (settings.lineBreaks) md.set({breaks: true})
  if (has('footnote_ref')) md.core.ruler.after('inline', 'unnest_footnotes', unnestFootnotes)
  // VitePress's own rule knows five types, and neither folds nor metadata.
  if (settings.callouts) md.disable('github-alerts', true)
  // At this point ids and embeds are in place, and an escaped bracket is still a separate token.
  if (settings.callouts) md.core.ruler.after('blocklink', 'callouts', callouts)
  if (settings.videos && settings.rendersVideos) md.core.ruler.after('blocklink', 'videos', videos)
  if (settings.tasks) md.core.ruler.after('blocklink', 'tasks', tasks)
}
