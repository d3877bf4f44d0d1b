import type {MarkdownIt, StateCore} from '@blocklink/markdown-it-syntax/internal'

/** Adds a last core rule, or replaces it, since a library may outlive the config that added the rule. */
export function setRule(md: MarkdownIt, name: string, rule: (state: StateCore) => void): void {
  const {ruler} = md.core
  if (ruler.__rules__.some((other) => other.name === name)) ruler.at(name, rule)
  else ruler.push(name, rule)
}
