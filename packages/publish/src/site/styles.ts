import {createRequire} from 'node:module'
import {resolve} from 'node:path'
import type {Settings, Store} from '@blocklink/vault/internal'
import {obsidianVaultOf, readInside} from '@blocklink/vault/internal/node'
import type postcss from 'postcss'
import {PublishError} from '../error.js'
import type {SiteOptions} from '../options.js'
import type {Details} from './details.js'

export type Styles = Pick<Details, 'stylesheets' | 'calloutTypes'>

/** Reads the user's stylesheets, and the colours that the vault's enabled snippets give to callouts. */
export function readStyles(
  store: Store,
  {root, stylesheet}: SiteOptions,
  {obsidian}: Settings
): Styles {
  const colors = obsidian
    ? calloutColors(snippetsOf(obsidianVaultOf(resolve(root)) as string))
    : new Map()
  const stylesheets: Record<string, string> = {}
  if (colors.size > 0) stylesheets['callouts.css'] = calloutCss(colors)
  for (const [index, path] of [stylesheet || []].flat().entries()) {
    const css = /\.css$/i.test(path) ? store.source?.hidden.read(path) : undefined
    if (css === undefined)
      throw new PublishError(`"stylesheet" names no CSS file among the notes: "${path}"`)
    stylesheets[index === 0 ? 'own.css' : `own-${index + 1}.css`] = css
  }
  return {stylesheets, calloutTypes: [...colors.keys()]}
}

function snippetsOf(vault: string): string[] {
  try {
    const {enabledCssSnippets: names = []} = JSON.parse(
      readInside(vault, '.obsidian/appearance.json') ?? '{}'
    )
    return names.flatMap(
      (name: string) => readInside(vault, `.obsidian/snippets/${name}.css`) ?? []
    )
  } catch {
    // Obsidian, too, then uses no snippet.
    return []
  }
}

/** Obsidian's palette, which a snippet may name as `var(--color-red-rgb)`. */
const palette: Record<string, string> = {
  red: '#e93147',
  orange: '#ec7500',
  yellow: '#e0ac00',
  green: '#08b94e',
  cyan: '#00bfbc',
  blue: '#086ddd',
  purple: '#7852ee',
  pink: '#d53984'
}

/** Returns a colour for each type. Nothing else of a snippet is published. */
function calloutColors(snippets: string[]): Map<string, string> {
  const colors = new Map<string, string>()
  for (const css of snippets.filter((text) => text.includes('--callout-color'))) {
    const parse = createRequire(import.meta.url)('postcss-safe-parser') as typeof postcss.parse
    parse(css).walkDecls('--callout-color', ({value, parent}) => {
      const name = /^var\(--color-(\w+)(?:-rgb)?\)$/.exec(value.trim())?.[1]
      const written = value.trim().replace(/^[\d\s,.]+$/, 'rgb($&)')
      const color = name
        ? palette[name]
        : /^(?:#[\da-f]+|(?:rgb|hsl)a?\([\d\s,.%/]+\))$/i.exec(written)?.[0]
      const {selector = ''} = parent as {selector?: string}
      for (const [, type = ''] of selector.matchAll(/\[data-callout~?=["']?([\p{L}\p{N}_-]+)/gu))
        if (color) colors.set(type.toLowerCase(), color)
    })
  }
  return colors
}

function calloutCss(colors: Map<string, string>): string {
  const rules = Array.from(
    colors,
    ([type, color]) => `[data-callout="${type}"] {--callout-color: ${color}}\n`
  )
  const titles = Array.from(colors.keys(), (type) => `[data-callout="${type}"]`).join(', ')
  // The author's colour may be too pale or too dark for text.
  const title = 'color: color-mix(in srgb, var(--callout-color) 45%, currentColor)'
  return `${rules.join('')}:where(${titles}) > :where(.callout-title, .starlight-aside__title) {${title}}\n`
}
