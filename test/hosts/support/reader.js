// What a reader does and sees on a page.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')

/** What axe rates serious or critical, with the elements. */
export async function seriousFaults(page) {
  await page.evaluate(axe)
  const {violations} = await page.evaluate('axe.run({resultTypes: ["violations"]})')
  return violations
    .filter(({impact}) => impact === 'serious' || impact === 'critical')
    .flatMap(({id, nodes}) =>
      nodes.map(({target, any}) => `${id} ${target} ${any[0]?.message ?? ''}`)
    )
}

/** The text of each element that is highlighted and starts in view, under nothing else. */
export function highlightedText(page) {
  const inPage = () =>
    [...document.querySelectorAll('body *')]
      .filter((element) => getComputedStyle(element).boxShadow.includes('250, 204, 21'))
      .filter((element) => {
        const {top, left, width, height} = element.getBoundingClientRect()
        return element.contains(
          document.elementFromPoint(left + Math.min(width / 2, 40), top + Math.min(height / 2, 10))
        )
      })
      .map((element) => element.textContent)
  // The page may be on its way to another.
  return page.evaluate(inPage).catch(() => [])
}

/** Type a query after Ctrl+K, and give the first result. */
export async function searchFor(page, query) {
  await page.keyboard.press('Control+k')
  await page.getByRole('searchbox').fill(query)
  const result = page.locator('.blocklink-results a').first()
  await result.waitFor()
  return result
}

/** How many pixels of a canvas are drawn on, and their mean distance from its left edge. */
export function inkOf(canvas) {
  return canvas.evaluate((element) => {
    const {width, height} = element
    const {data} = element.getContext('2d').getImageData(0, 0, width, height)
    let [count, sum] = [0, 0]
    for (let pixel = 0; pixel < width * height; pixel++) {
      if (data[4 * pixel + 3] === 0) continue
      count++
      sum += pixel % width
    }
    return {count, x: Math.round(sum / count)}
  })
}
