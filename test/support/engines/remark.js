import rehypeStringify from 'rehype-stringify'
import remarkBlocklink from 'remark-blocklink'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

function remark(options) {
  const processor = unified()
    .use(remarkParse)
    .use(remarkFrontmatter, ['yaml', 'toml'])
    .use(remarkGfm)
    .use(remarkBlocklink, options)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeStringify, {allowDangerousHtml: true})
  return async (value, path) => {
    const file = await processor.process(path ? {value, path} : value)
    return {html: String(file), result: file.data.blocklink}
  }
}

export default {remark}
