import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {expect, test} from 'vitest'
import quartzBlocklink from '../dist/index.js'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')

test.each(['../../../docs/quartz.md', '../readme.md'])("%s shows the example's entry", (path) => {
  const [, snippet] = /```yaml\n(.+?)```/s.exec(read(path))
  expect(snippet).toContain('quartz-blocklink')
  expect(read('../../../examples/quartz/quartz.config.yaml')).toContain(snippet)
})

test("Quartz's loader finds a transformer", () => {
  expect(JSON.parse(read('../package.json')).quartz.category).toBe('transformer')
  expect(createRequire(import.meta.url)('..')(undefined)).toHaveProperty('markdownPlugins')
})

test('an option that would do nothing is refused', () => {
  expect(() => quartzBlocklink({exclude: ['secret']})).toThrow('has no option `exclude`')
})

test('without the router, the stylesheet is the shared one and there is no script', () => {
  expect(quartzBlocklink().externalResources({cfg: {configuration: {enableSPA: false}}})).toEqual({
    css: [{content: read('../../core/style.css'), inline: true}],
    js: []
  })
})
