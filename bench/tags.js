// `node bench/tags.js <notes>…` measures `suggest tags`. Each tagged note in turn has its tags hidden, and
// gets suggestions from the others. The baseline suggests the tags that most of the others have.
import {commandOptions, storeOf} from '@blocklink/vault/internal'
import {openVault} from '@blocklink/vault/node'
import {TagRanker} from '../packages/vault/dist/edit/suggest/rank-tags.js'
import {bagsOf} from '../packages/vault/dist/edit/suggest/tags.js'
import {publishedView} from '../packages/vault/dist/published/view.js'

const lower = (tag) => tag.toLowerCase()
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length

function commonest(bags) {
  const counts = new Map()
  for (const tag of bags.flatMap(({tags}) => tags.map(lower)))
    counts.set(tag, (counts.get(tag) ?? 0) + 1)
  return [...counts.keys()].sort((left, right) => counts.get(right) - counts.get(left))
}

for (const root of process.argv.slice(2)) {
  const bags = bagsOf(publishedView(storeOf(openVault(root, commandOptions))))
  const tagged = bags.filter(({tags}) => tags.length > 0)
  const ranker = new TagRanker(bags)
  const guessers = {
    'suggest tags': (bag) => ranker.known(bag).map(({tag}) => lower(tag)),
    commonest: (bag) => commonest(tagged.filter((other) => other !== bag))
  }
  console.log(`${root}: ${tagged.length} tagged notes, ${commonest(tagged).length} tags`)
  for (const [name, guess] of Object.entries(guessers)) {
    const trials = tagged.map((bag) => ({
      hidden: bag.tags.map(lower),
      guesses: guess(bag).slice(0, 5)
    }))
    const first = mean(trials.map(({hidden, guesses}) => Number(hidden.includes(guesses[0]))))
    const found = mean(
      trials.map(({hidden, guesses}) => mean(hidden.map((tag) => Number(guesses.includes(tag)))))
    )
    console.log(
      `  ${name.padEnd(13)} first is right: ${first.toFixed(2)}, found among five: ${found.toFixed(2)}`
    )
  }
}
