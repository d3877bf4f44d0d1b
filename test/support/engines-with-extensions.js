// Engines as sites set them up: with containers, math and slugs that the bare ones lack.
import MarkdownIt from 'markdown-it'
import anchor from 'markdown-it-anchor'
import markdownItBlocklink from 'markdown-it-blocklink'
import footnote from 'markdown-it-footnote'
import {rehype} from 'rehype'
import rehypeBlocklink from 'rehype-blocklink'
import rehypeRaw from 'rehype-raw'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkBlocklink from 'remark-blocklink'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {markdownToHtml} from 'satteri'
import satteriBlocklink from 'satteri-blocklink'
import {unified} from 'unified'

const raw = {allowDangerousHtml: true}
const pipeline = (mdast, hast = []) =>
  unified().use([remarkParse, ...mdast, [remarkRehype, raw], ...hast, [rehypeStringify, raw]])
const extensions = [remarkGfm, remarkDirective, remarkMath]

const renderWith = (processor) => async (value, path) => {
  const file = await processor.process({value, path})
  return {html: String(file), result: file.data.blocklink}
}

const bare = pipeline([remarkGfm])
const toHtml = (markdown) => String(bare.processSync(markdown))

function onHtml(render, options) {
  const run = renderWith(rehype().data('settings', {fragment: true}).use(rehypeBlocklink, options))
  return (markdown, path) => run(render(markdown), path)
}

const markdownIt =
  (settings, ...plugins) =>
  (options) => {
    const md = new MarkdownIt(settings).use(markdownItBlocklink, options)
    for (const plugin of plugins) md.use(plugin)
    return async (source, path) => {
      const env = {path}
      return {html: md.render(source, env), result: env.blocklink}
    }
  }

/** As `engines` in `engines.js`. */
export const enginesWithExtensions = {
  'remark without GFM': (options) => renderWith(pipeline([[remarkBlocklink, options]])),
  'remark with directives and math': (options) =>
    renderWith(pipeline([...extensions, [remarkBlocklink, options]])),
  'remark with rehype-slug': (options) =>
    renderWith(
      pipeline([remarkGfm, [remarkBlocklink, {...options, headingIds: undefined}]], [rehypeSlug])
    ),
  'rehype with directives and math': (options) =>
    renderWith(pipeline(extensions, [[rehypeBlocklink, options]])),
  'rehype after rehype-raw': (options) =>
    renderWith(pipeline(extensions, [rehypeRaw, [rehypeBlocklink, options]])),
  'rehype on HTML, with `render`': (options) => onHtml(toHtml, {...options, render: toHtml}),
  // With no `render`, the plugin takes the site's engine to be like markdown-it.
  'rehype on HTML, without `render`'(options) {
    const md = new MarkdownIt({html: true}).use(footnote)
    return onHtml((markdown) => md.render(markdown), options)
  },
  'markdown-it without HTML or footnotes': markdownIt({html: false}),
  'markdown-it with markdown-it-anchor': markdownIt({html: true}, anchor),
  'satteri with directives and math'(options) {
    const features = {directive: true, math: true, smartPunctuation: true}
    const container = {
      name: 'container',
      containerDirective: (node, context) => context.setProperty(node, 'data', {hName: 'aside'})
    }
    const mdastPlugins = [satteriBlocklink(options), container]
    return async (source, path) => {
      const fileURL = new URL(`note:${path}`)
      const {html, data} = await markdownToHtml(source, {features, mdastPlugins, fileURL})
      return {html, result: data.blocklink}
    }
  }
}
