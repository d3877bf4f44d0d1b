import {conventionsOf} from '@blocklink/linker/internal'
import {addJsxRule, addNestingRule, useFastStates} from '@blocklink/note/internal'
import createMarkdownIt, {type MarkdownIt} from 'markdown-it'
import blocklink from 'markdown-it-blocklink'
import footnote from 'markdown-it-footnote'
import mark from 'markdown-it-mark'
import {tagUrl} from '../../features/tags.js'
import type {Site} from '../../types.js'
import {callouts} from './callouts.js'
import {highlight} from './highlight.js'
import {containers} from './host-blocks.js'
import {math} from './math.js'
import {unnestFootnotes} from './nested-footnotes.js'
import {tags} from './tags.js'
import {tasks} from './tasks.js'

/** Creates a markdown-it instance with the syntax of Obsidian and Foam. */
export function createRenderer(site: Site, mdx: boolean): MarkdownIt {
  const options = site.pluginOptions
  const {lineBreaks, mathJax} = conventionsOf(options.dialect)
  const md = createMarkdownIt({html: true, linkify: true, breaks: lineBreaks, highlight})
    .use(useFastStates)
    .use(addNestingRule)
    .use(footnote)
    .use(mark)
    .use(math, mathJax)
    .use(containers)
    .use(blocklink, options)
    .use(tags, (tag: string) => tagUrl(site, tag))
  // These are the outline's rules, so that a page has the blocks that links into it expect.
  if (mdx) md.use(addJsxRule).disable(['code', 'html_block'])
  md.linkify.set({fuzzyLink: false})
  // linkify's patterns are slow, so they run only on a text with an `@`, or a `//` outside a link's
  // destination.
  const holdsAddress = md.linkify.test.bind(md.linkify)
  md.linkify.test = (text) => /@|\/\/(?<!\]\(https?:\/\/)/.test(text) && holdsAddress(text)
  md.core.ruler.before('footnote_tail', 'unnest_footnotes', unnestFootnotes)
  // At this point ids and embeds are in place, and an escaped bracket is still a separate token.
  md.core.ruler.after('blocklink', 'callouts', callouts)
  md.core.ruler.after('blocklink', 'tasks', tasks)
  return md
}
