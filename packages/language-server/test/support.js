import {afterAll, beforeAll, expect} from 'vitest'
import {Editor} from '../../../test/support/editor.js'
import {folderOf} from '../../../test/support/folder.js'

/** One server for a file's tests. The function that this gives shows it a new vault, with some notes open. */
export function sharedEditor() {
  let editor
  beforeAll(async () => {
    editor = await Editor.start()
  })
  afterAll(async () => expect([editor.log, await editor.stop()]).toEqual([[], 0]))
  return async (files, ...open) => {
    await editor.switchTo(folderOf(files))
    for (const path of open) await editor.open(path)
    return editor
  }
}

export const problems = (editor, path) =>
  expect.poll(() => editor.problemsIn(path), {timeout: 20_000, interval: 20})
