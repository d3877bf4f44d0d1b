// The language server on thousands of generated notes, against `check`.
import {Editor} from '../test/support/editor.js'
import {pathOf} from './generate.js'
import {bin, compare, interleave, spawned, timed} from './measure.js'

const path = pathOf(1234)
/** Typed a key at a time. Each link ends as one that leads somewhere, or as a search that finds nothing. */
const typed = [
  '[[kettle-1201#^b2',
  '[[garden-4022#Part 3',
  '[[water-20#^quiet river',
  '[[^^northern harvest',
  '[[^^nowhere at all',
  '[[unwritten'
]

const percentile = (times) => ({
  time: times.toSorted((left, right) => left - right)[Math.floor(0.95 * times.length)]
})

async function measure(root) {
  let editor
  /** Do something to the note, and wait for its diagnostics. */
  const diagnosed = (act) =>
    new Promise((resolve) => {
      editor.onDiagnostics = ({uri, version}) =>
        version === editor.buffers.get(uri)?.version && version && resolve()
      void act()
    })
  const first = await timed(async () => {
    editor = await Editor.start({folders: [root]})
    await diagnosed(() => editor.open(path))
  })()
  // This waits until every note is indexed.
  await editor.ask('codeLens', editor.at(path, '¦'))

  const [keys, completions] = [[], []]
  for (const text of [...typed, ...typed]) {
    const {position, textDocument} = editor.at(path, '¦## Part 2')
    await diagnosed(() => editor.type(path, ']]\n\n', {start: position, end: position}))
    for (const key of text) {
      const start = {...position}
      position.character++
      keys.push(
        (await timed(() => diagnosed(() => editor.type(path, key, {start, end: start})))()).time
      )
      if (position.character > 1)
        completions.push(
          (await timed(() => editor.ask('completion', {textDocument, position}))()).time
        )
    }
  }
  await editor.stop()
  return {first, diagnostics: percentile(keys), completion: percentile(completions)}
}

export async function benchEditor({generated}) {
  const root = generated(6000)
  const {check} = await interleave({check: spawned([bin, 'check', root])}, {rounds: 3})
  const small = await measure(root)
  const large = await measure(generated(50_000))
  compare('editor, first answer over check, 6,000 notes', small.first, check)
  for (const name of ['completion', 'diagnostics']) {
    compare(`editor, ${name} over check, 6,000 notes`, small[name], check)
    compare(`editor, ${name}, 50,000 notes over 6,000`, large[name], small[name])
  }
}
