import {create} from '../dom.js'

/** Replaces the folded views of a base by a row of buttons. The URL's fragment may name the view to show. */
export function addViewButtons(base: HTMLElement): void {
  const views = [...base.querySelectorAll<HTMLDetailsElement>(':scope > details')]
  if (views.length === 0) return
  const names = views.map((view) => view.querySelector('summary')?.textContent ?? '')
  const buttons = names.map((name) =>
    create('button', {type: 'button', class: 'blocklink-button'}, name)
  )
  const show = (shown: number): void => {
    for (const [index, view] of views.entries()) {
      view.open = index === shown
      buttons[index]?.setAttribute('aria-pressed', String(view.open))
    }
  }
  for (const [index, button] of buttons.entries())
    button.addEventListener('click', () => show(index))
  base.prepend(
    create('div', {class: 'blocklink-views', role: 'group', 'aria-label': 'Views'}, ...buttons)
  )
  const fragment = new URLSearchParams(`name=${location.hash.slice(1)}`).get('name')?.toLowerCase()
  const named = names.findIndex((name) => name.toLowerCase() === fragment)
  show(
    named >= 0
      ? named
      : Math.max(
          views.findIndex(({open}) => open),
          0
        )
  )
}

/** Makes each heading of a table a button that sorts the rows. The rows of a group stay in their group. */
export function addSorting(table: HTMLTableElement): void {
  const headings = [...(table.tHead?.rows[0]?.cells ?? [])]
  for (const [column, heading] of headings.entries()) {
    if (!heading.textContent?.trim()) continue
    const button = create(
      'button',
      {type: 'button', class: 'blocklink-sort'},
      ...heading.childNodes
    )
    heading.append(button)
    button.addEventListener('click', () => {
      const isDescending = heading.getAttribute('aria-sort') === 'ascending'
      for (const other of headings) other.removeAttribute('aria-sort')
      heading.setAttribute('aria-sort', isDescending ? 'descending' : 'ascending')
      for (const body of table.tBodies) sortRows(body, column, isDescending ? -1 : 1)
    })
  }
}

function sortRows(body: HTMLTableSectionElement, column: number, sign: number): void {
  const {compare} = new Intl.Collator(document.documentElement.lang || undefined, {numeric: true})
  const textOf = (row: HTMLTableRowElement): string => row.cells[column]?.textContent?.trim() ?? ''
  const runs: HTMLTableRowElement[][] = [[]]
  for (const row of body.rows) {
    if (row.querySelector('.blocklink-group, .blocklink-summary')) runs.push([row], [])
    else runs.at(-1)?.push(row)
  }
  const order = (left: string, right: string): number => {
    // Empty cells come last in either direction.
    if (!left || !right) return Number(!left) - Number(!right)
    const difference = Number(left) - Number(right)
    return sign * (Number.isNaN(difference) ? compare(left, right) : difference)
  }
  for (const run of runs)
    for (const row of run.sort((left, right) => order(textOf(left), textOf(right))))
      body.append(row)
}
