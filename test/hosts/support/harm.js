// Compares a site as it is built with and without Blocklink.
import {expect} from 'vitest'

/** The paths whose content differs, or that only one of two folders has. */
export function changedFiles(before, after) {
  return Object.keys({...before, ...after})
    .filter((path) => before[path] !== after[path])
    .sort()
}

/**
 * Expect the same files, once `allow(text, path)` has taken out the differences that the host's guide
 * lists. It gives `undefined` for a file that may differ as a whole.
 */
export function expectSameSite(before, after, allow) {
  const [left, right] = [before, after].map((files) =>
    Object.fromEntries(
      Object.entries(files)
        .map(([path, text]) => [path, allow(text, path)])
        .filter(([, text]) => text !== undefined)
    )
  )
  expect(Object.keys(right)).toEqual(Object.keys(left))
  for (const path of changedFiles(left, right))
    expect.soft(right[path].split(/(?=<)/), path).toEqual(left[path].split(/(?=<)/))
}
