import {fold, isNotePath} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import {publishedView} from '../../published/view.js'
import type {Store} from '../../store.js'
import {currentStore, type Vault} from '../../vault.js'
import {findNote, readReference} from '../locate.js'
import type {Plan} from '../plan.js'
import {Planner} from '../planner.js'
import {addTags} from './add-tags.js'
import {type Choice, chosen} from './choice.js'
import {bagOf, type RankedTag, TagRanker, type WordBag} from './rank-tags.js'
import {suggestibleTest, type WordOptions} from './words.js'

export interface TagSuggestion extends RankedTag {
  /** True if no note has the tag yet. */
  isNew: boolean
}

export interface SuggestTagsOptions extends WordOptions {
  apply?: Choice | undefined
  /** Write the selected tags into the front matter instead of at the end of the text. Default: `false`. */
  frontMatter?: boolean | undefined
}

const most = {known: 5, fresh: 3}

/** Ranks the vault's tags by a note's words, and adds some new tags. The plan adds those that `apply` selects. */
export function suggestTags(
  vault: Vault,
  name: string,
  options: SuggestTagsOptions = {}
): Plan & {suggestions: TagSuggestion[]} {
  const store = currentStore(vault)
  const note = findNote(store, readReference(store, name).name)
  const bags = bagsOf(publishedView(store), note.path)
  const own = bags.find(({path}) => path === note.path) as WordBag
  const ranker = new TagRanker(bags)
  const [has, taken] = [own.tags, bags.flatMap(({tags}) => tags)].map(
    (tags) => new Set(tags.map(fold))
  )
  const isWorth = suggestibleTest(store, options)

  const known = ranker.known(own).filter(({tag}) => !has?.has(fold(tag)))
  const fresh = ranker.fresh(own).filter(({tag}) => isWorth(tag) && !taken?.has(tag))
  const suggestions = [
    ...known.slice(0, most.known).map((one) => ({...one, isNew: false})),
    ...fresh.slice(0, most.fresh).map((one) => ({...one, isNew: true}))
  ].map((one) => ({...one, score: Number(one.score.toFixed(2))}))

  const tags = chosen(suggestions, options.apply).map(({tag}) => tag)
  const splices = tags.length > 0 ? addTags(store, note, tags, options.frontMatter === true) : []
  return {...new Planner(store).editText(note.path, splices).plan, suggestions}
}

/** Returns the words and tags of a note, and of all other notes except for templates and drawings. */
export function bagsOf(view: Store, path?: string): WordBag[] {
  return [...view.paths()]
    .filter(
      (one) =>
        one === path ||
        (isNotePath(one) && !/^(?:template|drawing)$/.test(view.whyUnpublished(one) ?? ''))
    )
    .map((one) => bagOf(view.note(one) as Note))
}
