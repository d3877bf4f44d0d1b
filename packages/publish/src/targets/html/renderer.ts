import {conventionsOf} from '@blocklink/linker/internal'
import {addJsxRule, addNestingRule, useFastStates} from '@blocklink/note/internal'
import {addRules, settingsOf} from '@blocklink/obsidian/internal'
import createMarkdownIt, {type MarkdownIt} from 'markdown-it'
import blocklink from 'markdown-it-blocklink'
import {tagUrl} from '../../features/tags.js'
import type {Site} from '../../types.js'
import {highlight} from './highlight.js'
import {containers} from './host-blocks.js'

/** Creates a markdown-it instance with the syntax of Obsidian and Foam. */
export function createRenderer(site: Site, mdx: boolean): MarkdownIt {
  const options = site.pluginOptions
  const tags = (tag: string): string => tagUrl(site, tag)
  const md = createMarkdownIt({html: true, linkify: true, highlight})
    .use(useFastStates)
    .use(addNestingRule)
    .use(containers)
    .use(blocklink, options)
    .use(addRules, settingsOf({tags}, conventionsOf(options.dialect)))
  // These are the outline's rules, so that a page has the blocks that links into it expect.
  if (mdx) md.use(addJsxRule).disable(['code', 'html_block'])
  md.linkify.set({fuzzyLink: false})
  // linkify's patterns are slow, so they run only on a text with an `@`, or a `//` outside a link's
  // destination.
  const holdsAddress = md.linkify.test.bind(md.linkify)
  md.linkify.test = (text) => /@|\/\/(?<!\]\(https?:\/\/)/.test(text) && holdsAddress(text)
  return md
}
