import spec from 'commonmark-spec'
import MarkdownIt15 from 'markdown-it'
import MarkdownIt14 from 'markdown-it-14'
import markdownItBlocklink from 'markdown-it-blocklink'
import rehypeStringify from 'rehype-stringify'
import remarkBlocklink from 'remark-blocklink'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'

const examples = spec.tests
  .map(({markdown}) => markdown.replaceAll('→', '\t'))
  .filter((markdown) => !markdown.includes('[['))

const markdownIt = (MarkdownIt) => (on) => {
  const md = new MarkdownIt('commonmark')
  if (on) md.use(markdownItBlocklink)
  return (markdown) => md.render(markdown)
}

const renderers = {
  remark(on) {
    const processor = unified()
      .use(remarkParse)
      .use(remarkBlocklink, on)
      .use(remarkRehype, {allowDangerousHtml: true})
      .use(rehypeStringify, {allowDangerousHtml: true})
    return (markdown) => String(processor.processSync(markdown))
  },
  'markdown-it 14': markdownIt(MarkdownIt14),
  'markdown-it 15': markdownIt(MarkdownIt15)
}

test.each(Object.entries(renderers))(
  '%s renders the CommonMark examples as without the plugin',
  (_, create) => {
    const [on, off] = [create(true), create(false)]
    expect(examples.length).toBeGreaterThan(600)
    expect(on('Tea ^t')).not.toBe(off('Tea ^t'))
    for (const markdown of examples) expect(on(markdown), markdown).toBe(off(markdown))
  }
)
