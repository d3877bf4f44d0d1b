import {readdirSync, readFileSync} from 'node:fs'
import {load} from 'js-yaml'

/** Every case in a folder, with its file's name before its own as `title`. */
function casesIn(path) {
  const folder = new URL(path, import.meta.url)
  return readdirSync(folder)
    .filter((name) => name.endsWith('.yaml'))
    .flatMap((name) =>
      load(readFileSync(new URL(name, folder), 'utf8')).map((fixture) => ({
        ...fixture,
        title: `${name.replace('.yaml', '')}: ${fixture.name}`
      }))
    )
}

/** The cases for every engine. */
export const fixtures = casesIn('../../fixtures/')

const inVault = (fixture) => ({
  ...fixture,
  vault: {'.obsidian/app.json': '{}', ...fixture.files, 'page.md': fixture.page}
})

/** The cases for the command, each with all the files of its Obsidian vault as `vault`. */
export const vaultFixtures = casesIn('../../fixtures/vault/').map(inVault)

/** The same for the preset and the `html` target. */
export const presetFixtures = casesIn('../../fixtures/preset/').map(inVault)

/** The cases for the `html` target alone. One with a file in `.foam` is a Foam workspace. */
export const siteFixtures = casesIn('../../fixtures/site/').map(({at = 'page.md', ...fixture}) => {
  const isFoam = Object.keys(fixture.files ?? {}).some((path) => path.startsWith('.foam/'))
  return {
    ...fixture,
    at,
    vault: {...(!isFoam && {'.obsidian/app.json': '{}'}), ...fixture.files, [at]: fixture.page}
  }
})
