// Previews and counts of the example vault, as a reader meets them on every host.
import {expect} from 'vitest'
import {launch, openPage, serve} from '../../support/browser.js'

/** By the text of each link on the home page: what its preview holds, and what lies just outside. */
const previews = {
  'A paragraph': [/rest for half an hour/, /Mix everything|A hot pan/],
  'A list item': [/Dry.*10 g salt/s, /320 g water/],
  'A heading': [/Method/, /Mix everything/],
  'A table': [/Thickness.*120 s/s, /For more or fewer|A hot pan/],
  'A code block': [/const grams/, /For more or fewer|Serving/],
  'Flatbread > Serving': [/Serving.*Stack the breads/s, /const grams|Resting relaxes|Backlinks/],
  Larder: [/Oldest to the front.*needs a rest/s, /Backlinks/]
}

export const panelOf = (page) => page.locator('.blocklink-preview')

/** Wait until the panel is gone. */
export const closed = (page) => panelOf(page).waitFor({state: 'detached', timeout: 10_000})

/** The open panel's text, once it is seen to lie in the viewport and to repeat no id. */
export async function panelText(page) {
  await panelOf(page).waitFor({timeout: 10_000})
  const isInView = (panel) => {
    const {top, left, right, bottom} = panel.getBoundingClientRect()
    return top >= 0 && left >= 0 && right <= innerWidth && bottom <= innerHeight
  }
  await expect.poll(() => panelOf(page).evaluate(isInView), {timeout: 5000}).toBe(true)
  const repeated = await page.$$eval('.blocklink-preview [id]', (elements) =>
    elements.map(({id}) => id).filter((id) => document.querySelectorAll(`#${CSS.escape(id)}`)[1])
  )
  expect(repeated).toEqual([])
  return panelOf(page).textContent()
}

export async function dismiss(page) {
  await page.keyboard.press('Escape')
  await closed(page)
}

/** Serve a built site of the example vault, and use its previews by mouse, keyboard and touch. */
export async function expectPreviewsToWork(folder, {base = '/', home = ''} = {}) {
  const site = await serve(folder, base)
  const browser = await launch()
  const errors = []
  async function open(options) {
    const page = await openPage(browser, options)
    page.on('pageerror', (error) => errors.push(error.message))
    await page.goto(site.url + home)
    return page
  }
  const link = (page, name) => page.locator('main').getByRole('link', {name, exact: true}).first()

  try {
    const page = await open({viewport: {width: 1100, height: 600}})
    for (const [name, [inside, outside]] of Object.entries(previews)) {
      await link(page, name).hover()
      const text = await panelText(page)
      expect(text, name).toMatch(inside)
      expect(text, name).not.toMatch(outside)
      if (name.endsWith('Serving')) {
        const picture = panelOf(page).locator('img')
        await expect.poll(() => picture.evaluate((img) => img.naturalWidth)).toBeGreaterThan(0)
      }
      await page.mouse.move(0, 0)
      await closed(page)
    }

    await link(page, 'A paragraph').focus()
    await page.keyboard.press('Tab')
    await expect.poll(() => panelText(page), {timeout: 10_000}).toContain('10 g salt')
    await dismiss(page)
    await page.keyboard.press('Enter')

    const count = page.locator('p', {hasText: 'rest for half an hour'}).locator('.blocklink-count')
    expect(await count.getAttribute('aria-label')).toBe('3 citations')
    await count.press('Enter')
    expect(await panelText(page)).toContain('Most of the flour goes into flatbread')
    expect(await panelOf(page).getByRole('link').allTextContents()).toEqual([
      'Pantry',
      'Kitchen notes',
      'Kitchen notes'
    ])
    expect(await count.getAttribute('aria-expanded')).toBe('true')
    await dismiss(page)
    expect(await count.evaluate((button) => button === document.activeElement)).toBe(true)
    // The item, the heading, the paragraph, the table, the code and the section.
    expect(await page.locator('.blocklink-count').count()).toBe(6)

    const phone = await open({viewport: {width: 360, height: 640}, hasTouch: true, isMobile: true})
    await link(phone, 'A table').tap()
    expect(await panelText(phone)).toContain('120 s')
    expect(phone.url()).toBe(site.url + home)
    await link(phone, 'A table').tap()
    await phone.waitForURL(/times$/)
    await phone.getByRole('button', {name: '3 citations'}).tap()
    await panelText(phone)
    await panelOf(phone).getByRole('link', {name: 'Pantry'}).tap()
    await phone.waitForURL(/pantry/i)

    expect(errors).toEqual([])
  } finally {
    await browser.close()
    site.close()
  }
}
