/** A Sätteri plugin that gives a heading the id of the `<!--id:…-->` at its end. */
export const headingIds = {
  name: 'blocklink-heading-ids',
  heading(node, context) {
    const last = node.children.at(-1)
    const id = last?.type === 'html' && /^<!--id:(.+)-->$/.exec(last.value)?.[1]
    if (!id) return
    context.setProperty(node, 'data', {hProperties: {id}})
    context.removeNode(last)
  }
}
