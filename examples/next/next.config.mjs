import createMDX from '@next/mdx'
import withBlocklink from 'next-blocklink'

const withMDX = createMDX({
  extension: /\.mdx?$/,
  options: {remarkPlugins: ['remark-frontmatter', 'remark-gfm']}
})

const config = withMDX({pageExtensions: ['js', 'md', 'mdx'], output: 'export'})

export default withBlocklink(config, {root: 'notes', base: '/notes/'})
