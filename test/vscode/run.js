// `npm run test:vscode` uses the packed extension in real VS Code, and leaves screenshots in `.cache/vscode/`.
import assert from 'node:assert/strict'
import {existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {packExtension} from '../../scripts/vsix.js'
import {root, run} from '../../scripts/workspace.js'
import {launch, openPage} from '../support/browser.js'
import {install, start} from './code-server.js'

const folder = mkdtempSync(join(tmpdir(), 'blocklink-vscode-'))
const shots = join(root, '.cache/vscode')
const settings = JSON.stringify({
  'files.autoSave': 'afterDelay',
  'files.autoSaveDelay': 100,
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern'
})
const files = {
  'notes/diary.md': '# Diary\n\nSee [[tea#^hoot]] and $x^2$ #drink ^mine\n\n![[tea#^cups]]\n',
  'notes/tea.md': `# Tea\n\nSteep it.\n\n${'Filler.\n\n'.repeat(60)}- Boil it. ^hot\n\n![[cup.svg]] Two cups. ^cups\n\n${'More.\n\n'.repeat(40)}`,
  'notes/cup.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><circle cx="10" cy="10" r="9" fill="teal"/></svg>',
  'notes/wrong.md': '$\\nonesuch$\n\n```foam-query\nfilter: {jexl: "resource.titel"}\n```\n',
  'alone/User/settings.json': settings,
  'with-foam/User/settings.json': settings,
  // It has Foam's name, which is all that the extension looks at.
  'foam/package.json': JSON.stringify({
    name: 'foam-vscode',
    publisher: 'foam',
    version: '0.0.0',
    engines: {vscode: '*'},
    files: ['package.json']
  })
}
for (const [path, text] of Object.entries(files)) {
  mkdirSync(dirname(join(folder, path)), {recursive: true})
  writeFileSync(join(folder, path), text)
}
const read = (path) =>
  existsSync(join(folder, 'notes', path)) ? readFileSync(join(folder, 'notes', path), 'utf8') : ''

async function eventually(get, pattern) {
  for (let tries = 0; tries < 100 && !pattern.test(await get()); tries++) await setTimeout(200)
  assert.match(await get(), pattern)
}

/** Open the notes in a VS Code of its own, and do some steps there. */
async function inVsCode(name, extensions, steps) {
  const server = await start(join(folder, name), extensions)
  const browser = await launch()
  const page = await openPage(browser, {
    viewport: {width: 1280, height: 720},
    permissions: ['clipboard-read', 'clipboard-write']
  })
  const {keyboard} = page
  async function quick(text, row) {
    await keyboard.press('Control+p')
    await page.locator('.quick-input-box input').fill(text)
    await page.locator('.quick-input-list .monaco-list-row', {hasText: row}).first().click()
    await setTimeout(500)
  }
  const user = {
    page,
    keyboard,
    open: (file) => quick(file, file),
    goTo: (line, column) => quick(`:${line}:${column}`, `line ${line}`),
    command: (title) => quick(`>${title}`, title),
    preview: page.frameLocator('iframe.webview').frameLocator('#active-frame'),
    shot: (file) => page.screenshot({path: join(shots, `${file}.png`)})
  }
  try {
    await page.goto(`${server.url}?folder=${join(folder, 'notes')}`)
    await page.getByRole('treeitem', {name: 'diary.md'}).click({timeout: 90_000})
    await steps(user)
  } catch (error) {
    await user.shot('failure')
    throw error
  } finally {
    await browser.close()
    await server.stop()
  }
}

async function useEverything({page, keyboard, open, goTo, command, preview, shot}) {
  await page.locator('.squiggly-warning').waitFor({timeout: 60_000})
  await open('diary.md')
  await goTo(3, 13)
  await keyboard.press('Control+.')
  await page.getByText('Link to ^hot: Boil it.').waitFor()
  await shot('1-fix')
  await keyboard.press('Enter')
  await eventually(() => read('diary.md'), /\[\[tea#\^hot\]\]/)

  await keyboard.press('Control+End')
  await keyboard.type('\n[[tea#^steep it', {delay: 150})
  await page.locator('.suggest-widget .monaco-list-row.focused', {hasText: 'Steep it.'}).waitFor()
  await shot('2-completion')
  await keyboard.press('Enter')
  await eventually(
    () => read('diary.md') + read('tea.md'),
    /\n\[\[tea#(\^\w{6})\]\].*Steep it\. \1\n/s
  )

  await open('diary.md')
  for (const [column, name, pattern] of [
    [13, 'boiling', /tea#\^boiling/],
    [8, 'chai', /See \[\[chai#\^boiling/]
  ]) {
    await goTo(3, column)
    await keyboard.press('F2')
    await page.locator('.rename-box input').fill(name)
    await keyboard.press('Enter')
    await eventually(() => read('diary.md'), pattern)
  }
  await eventually(() => read('chai.md'), /Boil it\. \^boiling/)

  await page.getByRole('treeitem', {name: 'chai.md'}).click()
  await keyboard.press('F2')
  await page.locator('.explorer-folders-view input').fill('green tea.md')
  await keyboard.press('Enter')
  await page.getByRole('button', {name: 'OK', exact: true}).click()
  await eventually(() => read('diary.md'), /See \[\[green tea#\^boiling/)

  await open('green tea.md')
  await page.locator('.codelens-decoration', {hasText: '1 citation'}).first().click()
  await page.locator('.peekview-widget').waitFor()
  await shot('3-citations')

  await open('diary.md')
  await goTo(3, 1)
  await command('Copy Link to Block')
  await eventually(() => page.evaluate('navigator.clipboard.readText()'), /^\[\[diary#\^mine\]\]$/)

  await command('Open Preview to the Side')
  await preview.locator('.blocklink-embed', {hasText: 'Two cups.'}).waitFor()
  await eventually(
    () => preview.locator('.blocklink-embed img').evaluate((img) => `${img.naturalWidth}`),
    /20/
  )
  assert.doesNotMatch(await preview.locator('body').innerText(), /\^mine|\^cups|\[\[/)
  await shot('4-preview')
  await preview.locator('a[href$="boiling"]', {hasText: 'green tea'}).click()
  const isInView = (block) =>
    `${block.textContent} ${block.getBoundingClientRect().bottom < innerHeight}`
  await eventually(
    () => preview.locator('.blocklink-arrived').evaluate(isInView),
    /^Boil it\.\s+true$/
  )
  await shot('5-landed')

  await command('Blocklink: New Note')
  await page.locator('.quick-input-box input').fill('Oolong')
  await keyboard.press('Enter')
  await eventually(() => read('Oolong.md'), /^# Oolong\n$/)
  await command("Open Today's Note")
  await page.getByRole('tab', {name: /^\d{4}-\d\d-\d\d\.md/}).waitFor()

  await open('diary.md')
  await goTo(3, 1)
  await command('Move Block to Another Note')
  await page.locator('.quick-input-list .monaco-list-row', {hasText: 'Oolong.md'}).click()
  await eventually(() => read('Oolong.md'), /\n\nSee .* \^mine\n$/)

  // These need the libraries that the server loads on demand.
  await command('Focus on Problems View')
  for (const text of ['nonesuch', 'titel'])
    await page.locator('.markers-panel .monaco-list-row', {hasText: text}).waitFor()
  await shot('6-problems')
}

async function leavePreviewAlone({command, preview, page}) {
  await page.locator('.view-line', {hasText: 'Diary'}).waitFor()
  await command('Open Preview to the Side')
  await preview.getByText('![[green tea#^cups]]').waitFor()
}

try {
  rmSync(shots, {recursive: true, force: true})
  await install()
  const extension = await packExtension(folder)
  const foam = join(folder, 'foam.vsix')
  const vsce = join(root, 'packages/vscode/node_modules/@vscode/vsce/vsce')
  run(
    process.execPath,
    [
      vsce,
      'package',
      '--no-dependencies',
      '--allow-missing-repository',
      '--skip-license',
      '--out',
      foam
    ],
    {cwd: join(folder, 'foam'), stdio: 'ignore'}
  )
  await inVsCode('alone', [extension], useEverything)
  await inVsCode('with-foam', [extension, foam], leavePreviewAlone)
  console.log(`All is well. The screenshots are in ${shots}`)
} finally {
  rmSync(folder, {recursive: true, force: true})
}
