import createMDX from '@next/mdx'
import withBlocklink from 'next-blocklink'

const passThrough = [
  'mdxjsEsm',
  'mdxFlowExpression',
  'mdxTextExpression',
  'mdxJsxFlowElement',
  'mdxJsxTextElement'
]
const withMDX = createMDX({
  extension: /\.mdx?$/,
  options: {
    remarkPlugins: ['remark-frontmatter', 'remark-gfm'],
    rehypePlugins: [['rehype-raw', {passThrough}]]
  }
})

const config = withMDX({pageExtensions: ['js', 'md', 'mdx'], output: 'export'})

export default withBlocklink(config, {root: 'notes', base: '/notes/'})
