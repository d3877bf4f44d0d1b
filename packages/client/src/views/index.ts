// Lets a reader switch and sort the views of a base, and draws canvases. Without it, both are still readable.
import {onPageChange, startOnce} from '../dom.js'
import {addSorting, addViewButtons} from './bases.js'

const done = new WeakSet<Element>()

function newElements(selector: string): HTMLElement[] {
  const found = [...document.querySelectorAll<HTMLElement>(selector)].filter(
    (element) => !done.has(element)
  )
  for (const element of found) done.add(element)
  return found
}

function refresh(): void {
  for (const base of newElements('.blocklink-base')) addViewButtons(base)
  for (const table of newElements('.blocklink-base table')) addSorting(table as HTMLTableElement)
  // A canvas in a preview or in another canvas stays a list.
  for (const canvas of newElements(
    '.blocklink-canvas:not(.blocklink-preview *, .blocklink-canvas *)'
  ))
    void import('./canvas.js').then(({drawCanvas}) => drawCanvas(canvas))
}

startOnce('views', () => onPageChange(refresh))
