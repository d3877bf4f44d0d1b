// VitePress merges a config over the one that it `extends`, and a function replaces a function. So Blocklink's hooks
// would hide those of a theme.
import type {UserConfig} from './vitepress.js'

export interface Hooks {
  markdownConfig: NonNullable<UserConfig['markdown']>['config']
  buildEnd: UserConfig['buildEnd']
}

/**
 * Moves the hooks that `hooks` still lacks out of a config and into it. Those of the configs that it extends
 * follow when VitePress loads them.
 */
export function takeHooks(config: UserConfig, hooks: Hooks): UserConfig {
  const rest = {...config}
  if (config.markdown?.config && !hooks.markdownConfig) {
    const {config: own, ...markdown} = config.markdown
    hooks.markdownConfig = own
    rest.markdown = markdown
  }
  if (config.buildEnd && !hooks.buildEnd) {
    hooks.buildEnd = config.buildEnd
    delete rest.buildEnd
  }
  const base = config.extends
  if (base)
    rest.extends = async () => takeHooks(await (typeof base === 'function' ? base() : base), hooks)
  return rest
}
