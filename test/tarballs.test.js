import {expect, test} from 'vitest'
import {withPublicLinks} from '../scripts/tarballs.js'

const readme =
  '[The `root` option](../../docs/options.md#root), [use](#use), [npm](https://a.example) `[a](../b)`'

test("a readme's links to the repository become absolute", () => {
  expect(withPublicLinks(readme, 'packages/core', 'https://git.example/a/b')).toBe(
    readme.replace('../../docs', 'https://git.example/a/b/blob/HEAD/docs')
  )
})

test('without an address, they become plain text', () => {
  expect(withPublicLinks(readme, 'packages/core', undefined)).toBe(
    'The `root` option, [use](#use), [npm](https://a.example) `[a](../b)`'
  )
})
