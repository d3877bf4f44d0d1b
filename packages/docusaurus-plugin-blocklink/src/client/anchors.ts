import useBrokenLinks from '@docusaurus/useBrokenLinks'

/** Shows nothing, and tells the anchor checker of a JSON list of ids. */
export default function BlocklinkAnchors({ids}: {ids: string}): null {
  const links = useBrokenLinks()
  for (const id of JSON.parse(ids) as string[]) links.collectAnchor(id)
  return null
}
