import {slugSegment} from '@blocklink/core/internal'
import {slug} from 'github-slugger'
import {expect, test} from 'vitest'

test('every character gets the slug that github-slugger gives it', () => {
  const characters = Array.from({length: 0x10000}, (_, code) => String.fromCharCode(code))
  const texts = [...characters, '😀', '𐐀', '𠀀'].map((one) => `A ${one}b${one}`)
  expect(texts.filter((text) => slugSegment(text) !== slug(text.normalize('NFC')))).toEqual([])
})
