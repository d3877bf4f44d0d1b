// A seeded vault of any size, shaped like real notes: about 5 KB and a dozen links each.
import {mkdirSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'

const words =
  'water kettle garden evening paper window simple careful northern measure winter river copper letter market quiet follow number bridge harvest with the of and a to in'.split(
    ' '
  )

const nameOf = (index) => `${words[index % 20]}-${index}`
export const pathOf = (index) =>
  `area-${index % 20}/topic-${Math.floor(index / 1000)}/${nameOf(index)}.md`

/** One note of a vault of `count`. `edition` changes its words. */
export function noteOf(index, count, edition = 0) {
  let state = index * 7919 + edition + 1
  const random = (below) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0
    return Math.floor((state / 2 ** 32) * below)
  }
  const some = (length) => Array.from({length}, () => words[random(words.length)]).join(' ')
  const sentence = () => `${some(9 + random(8)).replace(/^./, (first) => first.toUpperCase())}.`
  const text = (sentences) => Array.from({length: sentences}, sentence).join(' ')
  const other = () => nameOf(random(count))

  const section = (number, extra) => [
    `## Part ${number}`,
    `${text(3)} See [[${other()}]] and **${some(2)}**. ${text(2)} ^b${number}`,
    `${text(2)} As [[${other()}#${number % 2 ? `^b${1 + random(4)}` : `Part ${1 + random(4)}`}|${some(2)}]] says, \`${some(1)}\`. ${text(2)}`,
    `- ${sentence()}\n- ${sentence()}\n  - ${sentence()}`,
    extra
  ]
  const blocks = [
    `---\ntitle: Note ${index}\ntags: [${words[index % 20]}]\n---`,
    `${text(2)} [${some(2)}](https://example.com/${index}) [[${random(20) === 0 ? `unwritten-${random(100)}` : other()}]]`,
    ...section(1, `![[${other()}#^b${1 + random(4)}]]`),
    ...section(2, `| ${some(1)} | ${some(1)} |\n| - | - |\n| ${some(4)} | [[${other()}]] |`),
    ...section(3, `\`\`\`\n${some(8)}\n${some(8)}\n\`\`\``),
    ...section(4, `> ${text(2)} [[${other()}]]`)
  ]
  return `${blocks.join('\n\n')}\n`
}

export function writeVault(root, count) {
  for (let index = 0; index < count; index++) {
    const file = join(root, pathOf(index))
    mkdirSync(dirname(file), {recursive: true})
    writeFileSync(file, noteOf(index, count))
  }
  return root
}
