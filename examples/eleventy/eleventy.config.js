import {relative} from 'node:path'
import syntaxHighlight from '@11ty/eleventy-plugin-syntaxhighlight'
import blocklink from 'eleventy-plugin-blocklink'
import footnote from 'markdown-it-footnote'

export default function (eleventyConfig) {
  eleventyConfig.addPlugin(blocklink)
  eleventyConfig.addPlugin(syntaxHighlight)
  eleventyConfig.amendLibrary('md', (md) => md.use(footnote))
  eleventyConfig.addGlobalData('layout', 'note.njk')
}

export const config = {
  dir: {input: '../vault', includes: relative('../vault', '_includes')},
  // Notes are plain Markdown, in which `{{` is text.
  markdownTemplateEngine: false
}
