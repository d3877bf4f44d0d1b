import {join} from 'node:path'
import {beforeAll, expect, onTestFinished, test} from 'vitest'
import {launch, openPage, serve} from '../support/browser.js'
import {writeFiles} from '../support/folder.js'
import {installExample} from './support/project.js'
import {recipeFiles, teaNote} from './support/recipes.js'

let project
beforeAll(async () => {
  project = await installExample('react')
})

async function buildAndOpen() {
  await project.run('npm run build')
  const [site, browser] = await Promise.all([serve(join(project.folder, 'dist')), launch()])
  const page = await openPage(browser)
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => errors.push(message.text()))
  onTestFinished(async () => {
    await browser.close()
    site.close()
    expect(errors).toEqual([])
  })
  await page.goto(site.url)
  return [page, (selector) => expect.poll(() => page.locator(selector).allInnerTexts())]
}

test("the example's preview follows its editor, and its links lead to blocks", async () => {
  const [page, texts] = await buildAndOpen()
  await texts('.blocklink-embed p').toEqual(['Heat the water to 80 °C.'])
  await texts('.wikilink').toEqual(['Tea', 'steep it well'])
  await texts('.blocklink-missing').toEqual(['Cake'])

  await page.getByRole('link', {name: 'steep it well'}).click()
  await texts('.current').toEqual(['Steep for three minutes.'])
  await page.getByLabel('Markdown').fill('Boil it. ^water')
  await page.getByRole('button', {name: 'Today.md'}).click()
  await texts('.blocklink-embed p').toEqual(['Boil it.'])
})

test('the recipe for react-markdown follows an edit, and a note that turns private', async () => {
  writeFiles(project.folder, {
    ...recipeFiles('recipes.md', 'react-markdown'),
    'src/main.jsx': `import {createRoot} from 'react-dom/client'
import {Note} from '../note.jsx'
const root = createRoot(document.getElementById('app'))
window.show = (tea) => root.render(<Note path="home.md" notes={{'home.md': '![[tea#^hot]]', 'tea.md': tea}} />)`
  })
  const [page, texts] = await buildAndOpen()
  for (const text of ['FirstBrew', 'SecondBrew']) {
    await page.evaluate((note) => window.show(note), teaNote(text))
    await texts('.blocklink-embed.wikilink p').toEqual([text])
  }
  await page.evaluate((note) => window.show(note), teaNote('SecondBrew', 'publish: false\n'))
  await texts('#app').toEqual(['tea'])
})
