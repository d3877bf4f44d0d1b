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
  const items = [...listing].map(async (entry) => {
    const own = create(
      'a',
      {href: entry.getAttribute('href') ?? '', dir: 'auto'},
      entry.textContent ?? ''
    )
    if (pageKey(own.href) === pageKey(location.href)) own.ariaCurrent = 'page'
    return create('li', {}, entry.matches('.site-folder') ? await branchOf(own, open) : own)
  })
  return create('ul', {}, ...(await Promise.all(items)))
}

async function branchOf(link: HTMLAnchorElement, open: Set<string>): Promise<HTMLElement> {
  const branch = create('details', {}, create('summary', {}, link.textContent ?? ''))
  const fill = async (): Promise<void> => branch.append((await treeOf(link, open)) ?? link)
  if (open.has(pageKey(link.href))) {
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
  const open = new Set([location, ...crumbs].map(({href}) => pageKey(href)))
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
  void showTree()
})
