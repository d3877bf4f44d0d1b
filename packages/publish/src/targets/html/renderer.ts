import type {Options} from '@blocklink/core'
import createMarkdownIt, {type MarkdownIt} from 'markdown-it'
import blocklink from 'markdown-it-blocklink'
import footnote from 'markdown-it-footnote'
import mark from 'markdown-it-mark'
import {callouts} from './callouts.js'
import {highlight} from './highlight.js'
import {math} from './math.js'
import {tasks} from './tasks.js'

/** markdown-it with what people write in Obsidian and Foam. */
export function createRenderer(options: Options): MarkdownIt {
  const md = createMarkdownIt({html: true, linkify: true, highlight})
    .use(footnote)
    .use(mark)
    .use(math)
    .use(blocklink, options)
  md.linkify.set({fuzzyLink: false})
  // By now ids and embeds are in place, and an escaped bracket is still a token of its own.
  md.core.ruler.after('blocklink', 'callouts', callouts)
  md.core.ruler.after('blocklink', 'tasks', tasks)
  return md
}
