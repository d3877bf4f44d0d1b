import {existsSync, readFileSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {pathFromFolder} from '@blocklink/vault/internal/node'
import picomatch from 'picomatch'
import type {EleventyConfig} from './eleventy.js'

/** Tests a file by its absolute path. */
export type FileTest = (file: string) => boolean

/** Returns a test for the files that Eleventy ignores. Eleventy itself exposes that only for templates. */
export function ignoredFiles(config: EleventyConfig, usesGitIgnore: boolean): FileTest {
  const {input, includes, layouts, data} = config.directories
  const lists = ['.eleventyignore', join(input, '.eleventyignore')]
  if (usesGitIgnore) lists.push('.gitignore')
  const folders = [includes, layouts ?? input, data]
  return matcher([
    ...config.ignores,
    ...lists.filter((list) => existsSync(list)).flatMap(globsIn),
    ...folders.filter((folder) => resolve(folder) !== resolve(input))
  ])
}

/** Eleventy treats each line as a glob relative to the file's folder, and does not support `!`. */
function globsIn(list: string): string[] {
  return readFileSync(list, 'utf8')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /^[^#!]/.test(line))
    .map((line) => join(dirname(list), line))
}

export function matcher(globs: string[]): FileTest {
  const patterns = globs
    .map((glob) => pathFromFolder('.', glob))
    .flatMap((glob) => [glob, `${glob}/**`])
  const matches = picomatch(patterns.filter(Boolean), {dot: true, nocase: true})
  // `**` does not match the `../` of a file outside the project.
  const anywhere = picomatch(
    patterns.filter((glob) => glob.startsWith('**/')),
    {dot: true, nocase: true}
  )
  return (file) => {
    const path = pathFromFolder('.', file)
    return matches(path) || anywhere(path.replace(/^(?:\.\.\/)+/, ''))
  }
}
