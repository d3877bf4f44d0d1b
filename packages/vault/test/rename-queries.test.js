import {rename} from '@blocklink/vault/edit'
import {expect, test} from 'vitest'
import {edited} from './edited.js'

const filesWith = ({note = 'tea', folder = 'drinks'}) => ({
  'q.md': `> \`\`\`dataview
> LIST "drinks" FROM [[${note}]] OR "${folder}" OR -"${folder}/${note}" // [[tea]]
> WHERE kind = "drinks" AND up = link("${note}") AND file.folder = "${folder}" AND a = "[[tea]]"
> \`\`\`

\`= [[${note}#^hot|It]].price\` and \`[[tea]]\`

\`\`\`base
filters: file.hasLink("${note}")
\`\`\`
`,
  'c.canvas': JSON.stringify({nodes: [{text: `\`\`\`dataview\nLIST FROM "${folder}"\n\`\`\``}]}),
  'b.base': `filters:
  and:
    - '!file.inFolder("${folder}")'
    - 'kind.contains(link("${note.replace("'", "''")}")) == "tea"'
views:
  - name: link("tea")
`
})

test.each([
  ['tea', "Anna's tea", {note: "Anna's tea"}],
  ['drinks/', 'kitchen/hot/', {folder: 'kitchen/hot'}]
])('renaming %s to %s follows the links and folders in queries and bases', (from, to, names) => {
  const after = edited({...filesWith({}), 'drinks/tea.md': 'Hot ^hot'}, (vault) =>
    rename(vault, from, to)
  )
  expect(after).toMatchObject(filesWith(names))
})
