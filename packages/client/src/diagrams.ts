// Draws Mermaid's code blocks. The library is large, so it is loaded only on a page that has one.
import {create, dataUrl, onPageChange, startOnce} from './dom.js'

interface Mermaid {
  initialize(settings: object): void
  render(id: string, source: string): Promise<{svg: string}>
}

/** Each block's figure, and whether that was drawn for a dark page. */
const drawn = new WeakMap<Element, {figure: HTMLElement; isDark: boolean}>()
let library: Promise<Mermaid> | undefined
let count = 0

function load(): Promise<Mermaid> {
  library ??= new Promise((resolve, reject) => {
    const script = create('script', {src: dataUrl('mermaid.js')})
    script.onload = () => resolve((window as unknown as {mermaid: Mermaid}).mermaid)
    script.onerror = () => reject(new Error('Mermaid could not be loaded'))
    document.head.append(script)
  })
  return library
}

function refresh(): void {
  for (const code of document.querySelectorAll<HTMLElement>('pre > code.language-mermaid')) {
    const block = code.parentElement as HTMLElement
    // Sites switch between light and dark in many ways, but on a dark page text is light.
    const [, green = 0] =
      getComputedStyle(block)
        .color.match(/[\d.]+/g)
        ?.map(Number) ?? []
    const isDark = green > 127
    const known = drawn.get(block)
    if (known?.isDark === isDark) continue
    const figure = known?.figure ?? create('div', {class: 'blocklink-diagram'})
    drawn.set(block, {figure, isDark})
    void draw(code.textContent ?? '', block, figure, isDark)
  }
}

async function draw(
  source: string,
  block: HTMLElement,
  figure: HTMLElement,
  isDark: boolean
): Promise<void> {
  try {
    const mermaid = await load()
    mermaid.initialize({
      startOnLoad: false,
      securityLevel: 'strict',
      suppressErrorRendering: true,
      theme: isDark ? 'dark' : 'neutral',
      // The dark theme's own is too close to the colour of its text.
      themeVariables: isDark ? {edgeLabelBackground: '#383838'} : {},
      fontFamily: 'system-ui, sans-serif'
    })
    figure.innerHTML = (await mermaid.render(`blocklink-diagram-${count++}`, source)).svg
    figure.toggleAttribute('data-dark', isDark)
    // Below this scale the labels cannot be read, so the figure scrolls instead.
    const drawing = figure.querySelector('svg')
    if (drawing) drawing.style.minWidth = `${drawing.viewBox.baseVal.width * 0.7}px`
    block.hidden = true
  } catch (error) {
    figure.replaceChildren(
      create('p', {}, `This diagram cannot be drawn: ${(error as Error).message}`)
    )
  }
  block.before(figure)
  // A preview places itself again.
  if (block.closest('.blocklink-preview')) dispatchEvent(new Event('resize'))
}

startOnce('diagrams', () => {
  onPageChange(refresh)
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', refresh)
  new MutationObserver(refresh).observe(document.documentElement, {attributes: true})
})
