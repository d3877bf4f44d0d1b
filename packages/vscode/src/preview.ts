import {dirname, join} from 'node:path'
import type {Resolver} from '@blocklink/core'
import {encodePath} from '@blocklink/core/internal'
import {commandOptions, withSettings} from '@blocklink/vault/internal'
import {pathFromFolder, settingsOrError, vaultAround} from '@blocklink/vault/internal/node'
import {type DiskVault, openVault} from '@blocklink/vault/node'
import type {Env, MarkdownIt, Token} from 'markdown-it'
import blocklink from 'markdown-it-blocklink'
import {type Uri, workspace} from 'vscode'

/** By their roots, with the settings that each was opened with. */
const vaults = new Map<string, {vault: DiskVault; settings: string}>()

/**
 * VS Code parses a note without saying which it is, keeps the tokens, and names the note only to render them.
 * So the note is parsed again at that moment, which keeps its embeds fresh too.
 */
export function addToPreview(md: MarkdownIt): MarkdownIt {
  const sources = new WeakMap<Token[], string>()
  let page: {env: Env; resolver: Resolver} | undefined

  md.use(blocklink, {
    resolver: {
      resolve: (name, context) => page?.resolver.resolve(name, context),
      read: (target) => page?.resolver.read?.(target)
    }
  })
  // VS Code may have markdown-it 12, which does not know the token of a link's label.
  md.renderer.rules.text_special ??= (tokens, index) =>
    md.utils.escapeHtml(tokens[index]?.content ?? '')
  md.core.ruler.push('blocklink_preview', ({tokens, src, env}) => {
    if (!page) sources.set(tokens, src)
    // VS Code scrolls by the lines of tokens, and those of an embed are another note's.
    else if (env !== page.env) for (const token of tokens) token.map = null
  })

  const render = md.renderer.render.bind(md.renderer)
  md.renderer.render = (tokens, options, env = {}) => {
    const source = sources.get(tokens)
    const uri = env.currentDocument as Uri | undefined
    if (source === undefined || uri?.scheme !== 'file') return render(tokens, options, env)
    env.path = uri.fsPath
    page = {env, resolver: resolverFor(uri)}
    try {
      return render(md.parse(source, env), options, env)
    } finally {
      page = undefined
    }
  }
  return md
}

/** Its paths are those of files, its URLs lead there from the note, and a buffer counts before the disk. */
function resolverFor(uri: Uri): Resolver {
  const folder = dirname(uri.fsPath)
  let vault: DiskVault | undefined
  return {
    resolve(name, {from}) {
      vault ??= vaultFor(folder, workspace.getWorkspaceFolder(uri)?.uri.fsPath)
      const target = vault?.resolve(name, {from})
      const path = vault && target && join(vault.root, target.path)
      return path
        ? {...target, path, url: `./${encodePath(pathFromFolder(folder, path))}`}
        : undefined
    },
    read: ({path}) =>
      workspace.textDocuments
        .find(({uri: {scheme, fsPath}}) => scheme === 'file' && fsPath === path)
        ?.getText() ?? vault?.read({path})
  }
}

/** Nothing if the settings cannot be read. The server says why, and the preview still shows the note's own text. */
function vaultFor(folder: string, around: string | undefined): DiskVault | undefined {
  const {root, depth} = vaultAround(folder, around)
  const settings = settingsOrError(root)
  if (typeof settings === 'string') return undefined
  const options = {...commandOptions, live: true, depth}
  let known = vaults.get(root)
  if (known?.settings !== JSON.stringify(settings)) {
    known = {
      vault: openVault(root, withSettings(options, settings)),
      settings: JSON.stringify(settings)
    }
    vaults.set(root, known)
  }
  return known.vault
}
