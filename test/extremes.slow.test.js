import {execFile} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import {promisify} from 'node:util'
import {describe, expect, test} from 'vitest'
import {extremes} from './support/extremes.js'

const script = fileURLToPath(new URL('support/render-extreme.js', import.meta.url))

describe.each(['remark', 'markdown-it 15', 'satteri'])('%s, under a 1 GB heap', (engine) => {
  test.each(Object.entries(extremes))('%s', async (name, {counts, codes = []}) => {
    const args = ['--max-old-space-size=1024', script, engine, name]
    const {stdout} = await promisify(execFile)(process.execPath, args)
    expect(JSON.parse(stdout)).toEqual({counts, codes})
  })
})
