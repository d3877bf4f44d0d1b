// What the pages of the `html` target have around a note: the folder tree, the contents list and the theme switch.
import {create, startOnce} from './dom.js'
import {idIn, pageAt, pageKey} from './preview/pages.js'

/**
 * A folder's entries, from its own page, so that no page holds the whole tree. The folders that lead
 * to this page are open.
 */
async function treeOf(
  link: HTMLAnchorElement,
  open: Set<string>
): Promise<HTMLElement | undefined> {
  const listing = (await pageAt(link))?.page.querySelectorAll<HTMLAnchorElement>(
    'main .site-listing a'
  )
  if (!listing) return undefined
  // A folder's entry stands for its note.
  const notes = [link, ...listing].map(({dataset}) => dataset.note)
  const entries = [...listing].filter((entry) => !notes.includes(entry.getAttribute('href') ?? ''))
  const items = entries.map(async (entry) => {
    const own = linkTo(entry.getAttribute('href') ?? '', entry.text)
    if (!entry.matches('.site-folder')) return create('li', {}, own)
    const {note} = entry.dataset
    if (note === undefined)
      return create('li', {}, await branchOf(own, open, create('summary', {}, own.text)))
    own.dataset.note = note
    const arrow = create('summary', {'aria-label': own.text})
    return create(
      'li',
      {class: 'site-branch'},
      linkTo(note, own.text),
      await branchOf(own, open, arrow)
    )
  })
  return create('ul', {}, ...(await Promise.all(items)))
}

function linkTo(href: string, text: string): HTMLAnchorElement {
  const link = create('a', {href, dir: 'auto'}, text)
  if (pageKey(href) === pageKey(location.href)) link.ariaCurrent = 'page'
  return link
}

async function branchOf(
  link: HTMLAnchorElement,
  open: Set<string>,
  summary: HTMLElement
): Promise<HTMLElement> {
  const branch = create('details', {}, summary)
  const fill = async (): Promise<void> => branch.append((await treeOf(link, open)) ?? link)
  if (open.has(pageKey(link.href)) || open.has(pageKey(link.dataset.note ?? link.href))) {
    branch.open = true
    await fill()
  } else {
    branch.addEventListener('toggle', fill, {once: true})
  }
  return branch
}

async function showTree(): Promise<void> {
  const top = document.querySelector<HTMLAnchorElement>('.site-tree > a')
  const crumbs = [...document.querySelectorAll<HTMLAnchorElement>('.site-breadcrumbs a')]
  const open = new Set(
    [location.href, ...crumbs.map(({href, dataset}) => dataset.listing ?? href)].map(pageKey)
  )
  const tree = top && (await treeOf(top, open))
  if (!tree) return
  top.replaceWith(tree)
  // `scrollIntoView` would move the page too.
  const [menu, current] = [tree.closest('nav'), tree.querySelector<HTMLElement>('[aria-current]')]
  if (menu && current) menu.scrollTop = current.offsetTop - menu.clientHeight / 2
}

/** Mark the section that the reader is in. */
function followHeadings(): void {
  const links = [...document.querySelectorAll<HTMLAnchorElement>('.site-contents a')]
  const mark = (): void => {
    const isPassed = ({href}: HTMLAnchorElement): boolean =>
      (document.getElementById(idIn(href))?.getBoundingClientRect().top ?? Infinity) < 120
    const current = links.findLast(isPassed)
    for (const link of links) link.ariaCurrent = link === current ? 'true' : null
  }
  addEventListener('scroll', mark, {passive: true})
  mark()
  // Beside the text there is room for it, and above the text there is none.
  if (matchMedia('(min-width: 76rem)').matches)
    document.querySelector('.site-contents details')?.setAttribute('open', '')
}

function addHeadingLinks(): void {
  for (const heading of document.querySelectorAll(
    'main :is(h1, h2, h3, h4, h5, h6)[id]:not(main > :first-child, .blocklink-embed *)'
  )) {
    // It has no text, so that it is no part of what a reader copies.
    const href = `#${encodeURIComponent(heading.id)}`
    heading.append(
      create('a', {class: 'site-heading-link', href, 'aria-label': 'Link to this section'})
    )
  }
}

/** The tap that closes the drawer must not reach the link under it. */
function guardDrawer(): void {
  const drawer = document.querySelector('.site-pages')
  const update = (): void => {
    for (const part of document.querySelectorAll<HTMLElement>('.site-page, .site-side'))
      part.inert = drawer?.matches(':popover-open') === true
  }
  // The drawer closes as the finger lifts, which is before the click.
  drawer?.addEventListener('toggle', () =>
    setTimeout(update, drawer.matches(':popover-open') ? 0 : 150)
  )
}

function switchThemes(): void {
  const {dataset} = document.documentElement
  const system = matchMedia('(prefers-color-scheme: dark)')
  const button = document.querySelector('.site-theme')
  const isDark = (): boolean => (dataset.theme ? dataset.theme === 'dark' : system.matches)
  const show = (): void => button?.setAttribute('aria-pressed', String(isDark()))
  button?.addEventListener('click', () => {
    dataset.theme = isDark() ? 'light' : 'dark'
    show()
    try {
      // To choose the system's theme is to follow the system again.
      if (isDark() === system.matches) localStorage.removeItem('blocklink-theme')
      else localStorage.setItem('blocklink-theme', dataset.theme)
    } catch {
      // Without storage, the choice lasts for this page.
    }
  })
  system.addEventListener('change', show)
  show()
}

startOnce('navigation', () => {
  switchThemes()
  followHeadings()
  addHeadingLinks()
  guardDrawer()
  void showTree()
})
