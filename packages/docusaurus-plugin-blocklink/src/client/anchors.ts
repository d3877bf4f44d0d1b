import useBrokenLinks from '@docusaurus/useBrokenLinks'

/** Renders nothing, and registers a JSON list of ids with the anchor checker. */
export default function BlocklinkAnchors({ids}: {ids: string}): null {
  const links = useBrokenLinks()
  for (const id of JSON.parse(ids) as string[]) links.collectAnchor(id)
  return null
}
