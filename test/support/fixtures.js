import {readdirSync, readFileSync} from 'node:fs'
import {load} from 'js-yaml'

const folder = new URL('../../fixtures/', import.meta.url)

/** Every case in `fixtures/`, with its file's name before its own as `title`. */
export const fixtures = readdirSync(folder)
  .filter((name) => name.endsWith('.yaml'))
  .flatMap((name) =>
    load(readFileSync(new URL(name, folder), 'utf8')).map((fixture) => ({
      ...fixture,
      title: `${name.replace('.yaml', '')}: ${fixture.name}`
    }))
  )
