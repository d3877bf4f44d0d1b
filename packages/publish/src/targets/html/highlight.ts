import {existsSync} from 'node:fs'
import {createRequire} from 'node:module'
import {ensure, RecentMap} from '@blocklink/core/internal'
import type {HLJSApi, LanguageFn} from 'highlight.js'

const require = createRequire(import.meta.url)

/** Some grammars take quadratic time, and nobody reads a longer block for its colours. */
const longest = 50_000

/** Only the whole library knows every alias. With these common ones, most vaults do not need to load it. */
const aliases = new Map(
  Object.entries({
    html: 'xml',
    js: 'javascript',
    md: 'markdown',
    py: 'python',
    sh: 'bash',
    ts: 'typescript',
    yml: 'yaml'
  })
)
const notCode = /^(?:|base|dataview|mermaid|plain|query|te?xt)$/

const highlighters = new Map<string, HLJSApi | undefined>()
/** Embeds, templates and translations repeat code. */
const recent = new RecentMap<string, string>(2000)

/** Returns highlighted HTML for some code, or `''` to leave it plain. */
export function highlight(code: string, info: string): string {
  const written = /^[\w+#.-]*/.exec(info)?.[0].toLowerCase() ?? ''
  if (notCode.test(written) || code.length > longest) return ''
  const language = aliases.get(written) ?? written
  if (!highlighters.has(language)) highlighters.set(language, highlighterFor(language))
  const toHtml = (): string =>
    highlighters.get(language)?.highlight(code, {language, ignoreIllegals: true}).value ?? ''
  return ensure(recent, `${language} ${code}`, toHtml)
}

/** Each language has its own highlighter, so that a page does not depend on which languages were loaded before it. */
function highlighterFor(language: string): HLJSApi | undefined {
  const highlighter = (require('highlight.js/lib/core') as HLJSApi).newInstance()
  const needed = new Set([language])
  for (const name of needed) {
    const grammar = grammarOf(name)
    if (!grammar) continue
    highlighter.registerLanguage(name, grammar)
    for (const inner of innerLanguages(grammar(highlighter))) needed.add(inner)
  }
  return highlighter.getLanguage(language) && highlighter
}

function grammarOf(name: string): LanguageFn | undefined {
  const file = require.resolve('highlight.js/lib/core').replace(/core\.js$/, `languages/${name}.js`)
  if (!name.includes('.') && existsSync(file)) return require(file) as LanguageFn
  return (require('highlight.js') as HLJSApi).getLanguage(name)?.rawDefinition
}

/** Returns the languages that a grammar embeds, as HTML does JavaScript. */
function innerLanguages(definition: object): string[] {
  const names: string[] = []
  const modes = new Set<object>([definition])
  for (const mode of modes) {
    for (const [key, value] of Object.entries(mode)) {
      if (key === 'subLanguage') names.push(...[value ?? []].flat())
      else if (value && typeof value === 'object') modes.add(value)
    }
  }
  return names
}
