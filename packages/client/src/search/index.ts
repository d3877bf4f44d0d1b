// Opens the search on Ctrl+K, or a click on a `[data-blocklink-search]`. Nothing of it is loaded before that.
import {startOnce} from '../dom.js'

async function open(): Promise<void> {
  const {openSearch} = await import('./dialog.js')
  openSearch()
}

startOnce('search', () => {
  addEventListener('keydown', (event) => {
    // `code` holds on a keyboard whose letters are not Latin.
    const isK = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'k' : event.code === 'KeyK'
    if (!isK || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey) return
    event.preventDefault()
    void open()
  })
  addEventListener('click', ({target}) => {
    if ((target as Element).closest?.('[data-blocklink-search]')) void open()
  })
})
