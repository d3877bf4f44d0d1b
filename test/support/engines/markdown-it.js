import MarkdownIt15 from 'markdown-it'
import MarkdownIt14 from 'markdown-it-14'
import markdownItBlocklink, {preload} from 'markdown-it-blocklink'
import footnote from 'markdown-it-footnote'
import frontMatter from 'markdown-it-front-matter'

const markdownIt = (MarkdownIt) => (options) => {
  const md = new MarkdownIt({html: true}).use(footnote).use(frontMatter, () => {})
  if (options !== false) md.use(markdownItBlocklink, options)
  return async (source, path) => {
    const env = {path}
    if (options?.resolver) await preload(md, source, env)
    return {html: md.render(source, env), result: env.blocklink}
  }
}

export default {
  'markdown-it 14': markdownIt(MarkdownIt14),
  'markdown-it 15': markdownIt(MarkdownIt15)
}
