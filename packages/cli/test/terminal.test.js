import {expect, test} from 'vitest'
import {folderOf} from '../../../test/support/folder.js'
import {main} from '../dist/main.js'

/** Runs the command as if on a terminal, and returns its lines. */
async function onTerminal(...args) {
  const lines = []
  const {log, error} = console
  const streams = [process.stdout, process.stderr].map((stream) => [stream, stream.isTTY])
  console.log = console.error = (text) => lines.push(...text.split('\n'))
  for (const [stream] of streams) stream.isTTY = true
  try {
    await main(args)
  } finally {
    Object.assign(console, {log, error})
    for (const [stream, isTTY] of streams) stream.isTTY = isTTY
  }
  return lines
    .filter((line) => !line.startsWith('    '))
    .map((line) => line.replace(/\S*[/\\]notes[/\\]/, ''))
}

const files = {
  'a.md': '[[Later]] [[later]] [[Node.js]] ![[pot.png]] [[b#Gone]] [[Kettel]]',
  'b.md': '[[Later]]\n\n%%\nLost',
  'Kettle.md': ''
}

test.each([['check'], ['build', '--out', '../site']])(
  '%s puts damage first, and groups missing names',
  async (name, flag, out) => {
    const root = folderOf(files)
    const args = [name, root, ...(flag ? [flag, `${root}/${out}`] : [])]
    expect((await onTerminal(...args)).slice(0, 9)).toEqual([
      expect.stringMatching(/^b.md:3:1 unclosed-comment/),
      '1 missing attachment (missing-note):',
      '  "pot.png" in a.md:1:33',
      expect.stringMatching(/^a.md:1:46 missing-heading/),
      '3 unwritten notes (missing-note):',
      '  "Kettel" in a.md:1:57. Did you mean "Kettle"?',
      '  "Later" in a.md:1:1 and 2 more',
      '  "Node.js" in a.md:1:21',
      expect.stringMatching(/--all.*"ignore"/)
    ])
    expect(
      (await onTerminal(...args, '--all')).filter((line) => /^\S+ missing-note/.test(line))
    ).toHaveLength(6)
  }
)
