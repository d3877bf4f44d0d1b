import {existsSync, readFileSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {wayTo} from '@blocklink/vault/internal/node'
import picomatch from 'picomatch'
import type {EleventyConfig} from './eleventy.js'

/** Whether a file, given by its absolute path, is among those meant. */
export type FileTest = (file: string) => boolean

/** The files that Eleventy is told to leave out. It says so itself only of templates. */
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

/** Eleventy reads each line as a glob from the file's folder, and knows no `!`. */
function globsIn(list: string): string[] {
  return readFileSync(list, 'utf8')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /^[^#!]/.test(line))
    .map((line) => join(dirname(list), line))
}

export function matcher(globs: string[]): FileTest {
  const patterns = globs.map((glob) => wayTo('.', glob)).flatMap((glob) => [glob, `${glob}/**`])
  const matches = picomatch(patterns.filter(Boolean), {dot: true, nocase: true})
  // `**` does not match the `../` of a file outside the project.
  const anywhere = picomatch(
    patterns.filter((glob) => glob.startsWith('**/')),
    {dot: true, nocase: true}
  )
  return (file) => {
    const path = wayTo('.', file)
    return matches(path) || anywhere(path.replace(/^(?:\.\.\/)+/, ''))
  }
}
