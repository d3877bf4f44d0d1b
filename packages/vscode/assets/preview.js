// VS Code keeps a link's fragment only if that names a heading, so a block's id travels in the session's storage.
{
  const key = 'blocklink-destination'
  const here = () => decodeURIComponent(new URL(document.baseURI).pathname)

  const arrive = () => {
    const {path, id} = JSON.parse(sessionStorage.getItem(key) ?? '{}')
    const carrier = path === here() && document.getElementById(id)
    if (!carrier) return
    sessionStorage.removeItem(key)
    const block = carrier.matches('span') ? carrier.parentElement : carrier
    document.querySelector('.blocklink-arrived')?.classList.remove('blocklink-arrived')
    block.classList.add('blocklink-arrived')
    block.scrollIntoView({block: 'center'})
  }

  // After VS Code's own scrolling.
  const arriveSoon = () => setTimeout(arrive, 50)
  if (document.readyState === 'complete') arriveSoon()
  else addEventListener('load', arriveSoon)

  addEventListener(
    'click',
    ({target}) => {
      const link = target.closest?.('a[href]')
      if (!link || !/^#(?:\^|%5E)/i.test(link.hash)) return
      const [path, id] = [link.pathname, link.hash.slice(1)].map(decodeURIComponent)
      sessionStorage.setItem(key, JSON.stringify({path, id}))
      arriveSoon()
    },
    true
  )
}
