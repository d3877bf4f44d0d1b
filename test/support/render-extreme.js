// Renders one of the extremes in one engine, in a process whose heap the test has limited.
import {createVault} from '@blocklink/vault'
import {engines} from './engines.js'
import {extremes} from './extremes.js'

const [engine, name] = process.argv.slice(2)
const {files: make, options, counts} = extremes[name]
const files = make()
const render = engines[engine]({resolver: createVault({files}), ...options})
const {html, result} = await render(files['page.md'], 'page.md')

console.log(
  JSON.stringify({
    counts: Object.fromEntries(
      Object.keys(counts).map((text) => [text, html.split(text).length - 1])
    ),
    codes: [...new Set(result.diagnostics.map(({code}) => code))]
  })
)
