import {escapeAttribute, mediaTag, splice, urlsInHtml} from '@blocklink/core/internal'
import {cleanFrontMatter} from '@blocklink/host/internal'
import type {Env, MarkdownIt, Token} from '@blocklink/markdown-it-syntax/internal'
import {defaultHost, install} from 'markdown-it-blocklink/internal'
import type {Pages} from './pages.js'
import type {VitePressSite} from './site.js'

/** Adds Blocklink's rules to VitePress's markdown-it instance. */
export function addMarkdownRules(md: MarkdownIt, site: VitePressSite, pages: Pages): void {
  install(md, site.host.pluginOptions, {
    pathOf: defaultHost.pathOf,
    enterNote(env, file) {
      // VitePress resolves a snippet, such as `<<< ./a.js`, from this path.
      env.realPath = file
    },
    onResult: (result, env) =>
      pages.finish(defaultHost.pathOf(env), result, env.blocklink !== result)
  })

  md.core.ruler.after('blocklink', 'blocklink_vitepress', (state) => {
    if (state.env.frontmatter)
      Object.assign(
        state.env.frontmatter,
        cleanFrontMatter(site.host.pluginOptions, state.env.frontmatter)
      )
    for (const token of state.tokens.flatMap(({children}) => children ?? []))
      serveAsIs(token, state.env, site, pages)
    if (site.host.linker.preset) serveLinkedFromHtml(state.tokens, state.env, site, pages)
    if (state.src.includes('code-group')) state.tokens = withIdsOnCode(state.tokens)
  })
  keepUrls(md)

  const {fence} = md.renderer.rules
  md.renderer.rules.fence = (tokens, index, ...rest) => {
    const html = fence?.(tokens, index, ...rest) ?? ''
    const id = tokens[index]?.meta?.blocklinkId
    return id ? html.replace('<div ', `<div id="${md.utils.escapeHtml(String(id))}" `) : html
  }
}

/** Vite bundles the images of a page. Every other attachment is copied, and its URL needs `base`. */
function serveAsIs(token: Token, env: Env, site: VitePressSite, pages: Pages): void {
  const isLink = token.type === 'link_open'
  if (!isLink && token.type !== 'blocklink_open') return
  const url = String(token.attrGet(isLink ? 'href' : 'src'))
  const attachment = site.attachmentAt(url)
  if (!attachment) return
  if (!attachment.isPublic) pages.need(defaultHost.pathOf(env), url, attachment.path)

  const others = token.attrs?.filter(([name]) => name !== 'src') ?? []
  if (token.tag === 'video') {
    // Vue would import a plain `src`, and Vite knows only some formats.
    token.attrs = [...others, [':src', JSON.stringify(site.withBase(url))]]
  } else {
    token.attrSet(isLink ? 'href' : 'src', site.withBase(url))
    // The router ignores a link that has a `target`, whatever its extension is.
    if (isLink && token.attrGet('target') === null) token.attrSet('target', '_self')
    token.meta = {...token.meta, blocklinkAttachment: true}
  }
}

/** Vue imports the images and videos that raw HTML names. Any other attachment there is copied. */
function serveLinkedFromHtml(tokens: Token[], env: Env, site: VitePressSite, pages: Pages): void {
  for (const token of tokens.flatMap((block) => block.children ?? block)) {
    if (!token.type.startsWith('html_')) continue
    const splices = urlsInHtml(token.content).flatMap(({start, end, url, isLink}) => {
      const attachment = site.attachmentAt(url)
      if (!attachment || (!isLink && /^(?:img|video)$/.test(mediaTag(attachment.path) ?? '')))
        return []
      if (!attachment.isPublic) pages.need(defaultHost.pathOf(env), url, attachment.path)
      return {start, end, text: escapeAttribute(site.withBase(url))}
    })
    token.content = splice(token.content, splices)
  }
}

/** Moves ids from wrappers to the code blocks of a code group, whose tabs do not work with a wrapper. */
function withIdsOnCode(tokens: Token[]): Token[] {
  const dropped = new Set<Token | undefined>()
  let isInGroup = false
  for (const [index, token] of tokens.entries()) {
    if (token.type.startsWith('container_code-group_')) isInGroup = token.nesting > 0
    const wrapper = tokens[index - 1]
    if (!isInGroup || token.type !== 'fence' || wrapper?.type !== 'blocklink_open') continue
    token.meta = {...token.meta, blocklinkId: wrapper.attrGet('id')}
    dropped.add(wrapper).add(tokens[index + 1])
  }
  return tokens.filter((token) => !dropped.has(token))
}

/** Stops VitePress from treating an unknown file type as a page, and version 2 from removing a fragment's `^`. */
function keepUrls(md: MarkdownIt): void {
  const render = md.renderer.rules.link_open
  if (!render) return
  md.renderer.rules.link_open = (tokens, index, options, env, renderer) => {
    if (tokens[index]?.meta?.blocklinkAttachment)
      return renderer.renderToken(tokens, index, options)
    const [fragment] = /#%5E[a-z\d-]+$/.exec(String(tokens[index]?.attrGet('href'))) ?? []
    const html = render(tokens, index, options, env, renderer)
    return fragment ? html.replace(/( href="[^"#]*)#[^"]*/, `$1${fragment}`) : html
  }
}
