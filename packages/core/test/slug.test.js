import {slugSegment} from '@blocklink/core/internal'
import {slug} from 'github-slugger'
import {expect, test} from 'vitest'

test('the shortcut for Latin text gives the slug that github-slugger does', () => {
  for (let code = 0; code < 256; code++) {
    const text = `A ${String.fromCharCode(code)}b`
    expect(slugSegment(text)).toBe(slug(text))
  }
})
