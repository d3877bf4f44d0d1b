import type {Options as CoreOptions} from '@blocklink/core'
import type {Root as HtmlRoot} from 'hast'
import type {Root} from 'mdast'
import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import {setAnchors} from './anchors.js'
import {offerBlocks} from './blocks.js'
import {Checker} from './checker.js'
import {rememberLinks, restoreLinks} from './links.js'
import type {Transformer} from './quartz.js'
import {resourcesFor} from './resources.js'

/** Quartz makes the links and embeds, so only the options of the check apply. */
export type Options = Pick<CoreOptions, (typeof optionNames)[number]>

const optionNames = ['strict', 'onDiagnostic', 'markdownLinks', 'limits'] as const

/** Adds every placement of `^id` to Quartz, and checks links. The plugin's `order` has no effect. */
export function quartzBlocklink(options?: Options | null): Transformer {
  const unknown = Object.keys(options ?? {}).find((name) => !optionNames.includes(name as never))
  if (unknown) {
    throw new TypeError(
      `quartz-blocklink has no option \`${unknown}\`, only ${optionNames.join(', ')}. Quartz's own settings decide on links, embeds and what is published`
    )
  }
  const checker = new Checker(options ?? {})

  return {
    name: 'Blocklink',
    markdownPlugins(context) {
      checker.follow(context)
      // Quartz's parser runs no syntax extensions, and its transformers rewrite text and copy headings. So markers are
      // removed as part of parsing, whichever parser is set in the end.
      return [
        last(function () {
          const {parser} = this
          this.parser = (source, file) => {
            const tree = parser?.(source, file) as Root
            // Other plugins parse fragments of a note, which have no path.
            if (!file.path) return tree
            checker.check(tree, file)
            setAnchors(tree, source)
            rememberLinks(tree)
            return tree
          }
        })
      ]
    },
    // Other plugins replace or encrypt the tree, so only the final tree may be embedded.
    htmlPlugins: () => [
      last(() => (tree, file: VFile) => {
        restoreLinks(tree as HtmlRoot)
        offerBlocks(tree as HtmlRoot, file)
      })
    ],
    externalResources: resourcesFor
  }
}

/** Attaches a plugin after all others. */
function last(plugin: Plugin): Plugin {
  return function (this: Processor) {
    this.use(plugin)
  }
}
