import {slugSegment} from '@blocklink/core/internal'
import {slug} from 'github-slugger'
import {expect, test} from 'vitest'
import {slug as browserSlug} from '../dist/links/slug-browser.js'

test('every character gets the slug that github-slugger gives it', () => {
  const characters = Array.from({length: 0x10000}, (_, code) => String.fromCharCode(code))
  const texts = [...characters, '😀', '𐐀', '𠀀'].map((one) => `A ${one}b${one}`)
  expect(texts.filter((text) => slugSegment(text) !== slug(text.normalize('NFC')))).toEqual([])
})

test('a browser gets the same slug for every character that github-slugger keeps, and for old symbols', () => {
  const characters = Array.from({length: 0x1fb00}, (_, code) => String.fromCodePoint(code))
  const differing = characters.filter((one) => browserSlug(one) !== slug(one))
  // github-slugger keeps half of a surrogate pair, and drops the letters that Unicode added after version 13.
  const isExpected = (one) =>
    /\p{Surrogate}/u.test(one) || (one >= '\u0600' && !slug(one) && /[\p{L}\p{M}\p{N}]/u.test(one))
  expect(differing.filter((one) => !isExpected(one))).toEqual([])
})
