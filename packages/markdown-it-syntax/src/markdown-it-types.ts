// markdown-it 15 exports these by name, and the `@types` of version 14 do not. Both have them here.

// biome-ignore lint/suspicious/noTsIgnore: the error is there only in some projects
/** @ts-ignore A project may have version 14 without its `@types`, as Eleventy brings it. */
import type createMarkdownIt from 'markdown-it'

export type MarkdownIt = InstanceType<typeof createMarkdownIt>
export type StateCore = InstanceType<MarkdownIt['core']['State']>
export type StateBlock = InstanceType<MarkdownIt['block']['State']>
export type StateInline = InstanceType<MarkdownIt['inline']['State']>
export type Token = StateCore['tokens'][number]
export type Env = StateCore['env']
export type RendererRule = NonNullable<MarkdownIt['renderer']['rules'][string]>
