// Opens the search on Ctrl+K, or a click on a `[data-blocklink-search]`. Only its field is loaded before that.
import '../passages/index.js'
import {create, openDialog, startOnce} from '../dom.js'

async function open(): Promise<void> {
  if (document.querySelector('.blocklink-search')) return
  // The field is there at once, so that it gets the keys that are typed while the rest loads.
  const input = create('input', {
    type: 'search',
    placeholder: 'Search words or a #tag',
    'aria-label': 'Search',
    autocomplete: 'off'
  })
  const dialog = openDialog('blocklink-search', 'Search', [input])
  let isEntered = false
  input.addEventListener('keydown', ({key}) => {
    isEntered = key === 'Enter'
  })
  const {addResults} = await import('./dialog.js')
  addResults(dialog, input, isEntered)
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
