import MarkdownIt from 'markdown-it'
import {expect, test} from 'vitest'
import blocklink from '../dist/index.js'

test("a film in image syntax is left to the site's own player, with its URL", () => {
  const md = new MarkdownIt().use(blocklink, {notes: {'films/surf.mp4': ''}})
  md.renderer.rules.image = (tokens, at) => `<own-player src="${tokens[at].attrGet('src')}">`
  expect(md.renderInline('![](surf.mp4)')).toBe('<own-player src="/films/surf.mp4">')
})
