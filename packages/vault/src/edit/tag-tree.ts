import {compareText, ensure, folderOf} from '@blocklink/core/internal'

/** A tag, with the tags that are nested in it. */
export interface TagBranch {
  /** The tag's whole name, such as `a/b`. */
  tag: string
  /** The number of notes that have the tag or one nested in it. */
  count: number
  children: TagBranch[]
}

/** Arranges the result of `tags` as a tree, without the tags that have fewer than `minCount` notes. */
export function tagTree(
  tags: ReadonlyArray<{tag: string; paths: string[]}>,
  minCount = 1
): TagBranch[] {
  const notes = new Map<string, {tag: string; paths: Set<string>}>()
  for (const {tag, paths} of tags) {
    for (const {index} of tag.matchAll(/(?<=.)\/|$/g)) {
      const name = tag.slice(0, index)
      const entry = ensure(notes, name.toLowerCase(), () => ({tag: name, paths: new Set<string>()}))
      for (const path of paths) entry.paths.add(path)
    }
  }

  const top: TagBranch[] = []
  const branches = new Map<string, TagBranch>()
  // A parent sorts before its children, and has at least as many notes.
  for (const [key, {tag, paths}] of [...notes].sort(([left], [right]) =>
    compareText(left, right)
  )) {
    if (paths.size < minCount) continue
    const branch = {tag, count: paths.size, children: []}
    const siblings = branches.get(folderOf(key))?.children ?? top
    siblings.push(branch)
    branches.set(key, branch)
  }
  return top
}
