import {join} from 'node:path'
import {Linker} from '@blocklink/linker/internal'
import {inspect} from '@blocklink/note/internal'
import {openVault} from '@blocklink/vault/node'
import {describe, expect, test} from 'vitest'
import {folderOf, writeFiles} from '../../../test/support/folder.js'
import {Freshness} from '../dist/freshness.js'

/** A policy over checks that only count, with a clock that moves by `cost` for each sweep of folders. */
function policy({folders = 1, notes = 2, cost = 0, isChanging = false}) {
  const clock = {
    time: 0,
    tasks: [],
    now: () => clock.time,
    whenIdle: (task) => clock.tasks.push(task)
  }
  const log = []
  const checks = {
    folderCount: folders,
    notesRead: new Map(Array.from({length: notes}, (_, index) => [`n${index}`])),
    checkFolders() {
      clock.time += cost
      log.push('folders')
      return isChanging
    },
    checkNote(path) {
      clock.time += cost / notes
      log.push(path)
    }
  }
  const freshness = new Freshness(checks, clock)
  /** The checks that some lookups cause on a page. */
  const onPage = (page, ...lookups) => {
    freshness.openPage(page)
    log.length = 0
    for (const name of lookups) freshness.share(() => freshness[name]('n0'))
    return [...log]
  }
  return {freshness, clock, log, onPage}
}

describe('the policy', () => {
  test('pages of one batch share their checks for links', () => {
    const {onPage} = policy({})
    expect(onPage('a', 'checkNames', 'checkNote', 'checkNote')).toEqual(['folders', 'n0'])
    expect(onPage('b', 'checkNames', 'checkNote')).toEqual([])
  })

  test.each([
    ['the program waits', ({tasks}) => tasks.pop()(), 'b'],
    ['200 ms have passed', (clock) => Object.assign(clock, {time: 201}), 'b'],
    ['a page comes again', () => {}, 'a']
  ])('a batch ends when %s', (_, act, page) => {
    const {onPage, clock} = policy({})
    onPage('a', 'checkNames', 'checkNote')
    act(clock)
    expect(onPage(page, 'checkNames', 'checkNote')).toEqual(['folders', 'n0'])
  })

  test('an embed or a hint, and a lookup outside a page, always check', () => {
    const {freshness, onPage, log} = policy({})
    expect(onPage('a', 'checkNote', 'checkNoteNow')).toEqual(['n0', 'n0'])
    freshness.checkNote('n0')
    expect(log).toEqual(['n0', 'n0', 'n0'])
  })

  test('a miss checks the notes once a batch, and the folders once a page', () => {
    const {onPage} = policy({})
    expect(onPage('a', 'checkAll', 'checkMissing', 'checkMissing')).toEqual(['n0', 'n1', 'folders'])
    expect(onPage('b', 'checkAll', 'checkMissing')).toEqual(['folders'])
  })

  test('a miss does not check the folders that its page has just checked', () => {
    expect(policy({}).onPage('a', 'checkNames', 'checkMissing')).toEqual(['folders'])
  })

  test.each([
    [false, 8],
    [true, 20]
  ])(
    'if folders are changing is %s, %i of the misses on twenty pages check them',
    (isChanging, count) => {
      const {onPage} = policy({isChanging})
      const pages = Array.from({length: 20}, (_, index) => `p${index}`)
      expect(pages.flatMap((page) => onPage(page, 'checkMissing'))).toHaveLength(count)
    }
  )

  test.each([
    ['folders', 'checkNames', 'folders'],
    ['notes', 'checkAll', 'n1']
  ])(
    'a sweep of %s is put off only above 64, for 100 times its cost and 2 s at most',
    (kind, lookup, sign) => {
      const sweepsAfter = (count, cost, wait) => {
        const {freshness, clock, log} = policy({[kind]: count, cost})
        freshness[lookup]()
        log.length = 0
        clock.time += wait
        freshness[lookup]()
        return log.includes(sign)
      }
      expect(sweepsAfter(64, 10, 0)).toBe(true)
      expect(sweepsAfter(65, 10, 999)).toBe(false)
      expect(sweepsAfter(65, 10, 1001)).toBe(true)
      expect(sweepsAfter(65, 500, 1999)).toBe(false)
      expect(sweepsAfter(65, 500, 2001)).toBe(true)
    }
  )
})

describe('a long-lived linker', () => {
  function open(files) {
    const root = folderOf(files)
    const linker = new Linker({resolver: openVault(root)})
    const render = (text, path = 'x/page.md') =>
      inspect(linker, linker.note(join(root, path), text))
    return {render, write: (more) => writeFiles(root, more)}
  }
  const many = (count, pathOf) =>
    Object.fromEntries(Array.from({length: count}, (_, index) => [pathOf(index), '']))

  test('sees an alias that a nearer note has gained', () => {
    const {render, write} = open({'far.md': '---\nalias: Bee\n---', 'x/near.md': ''})
    expect(render('[[Bee]]').links[0].target).toBe('far.md')
    write({'x/near.md': '---\nalias: Bee\n---'})
    expect(render('[[Bee]]').links[0].target).toBe('x/near.md')
  })

  test('sees a nearer file among 64 folders at once', () => {
    const {render, write} = open({...many(61, (at) => `f${at}/n.md`), 'y/b.md': '', 'x/a.md': ''})
    expect(render('[[b]]').links[0].target).toBe('y/b.md')
    write({'x/b.md': ''})
    expect(render('[[b]]').links[0].target).toBe('x/b.md')
  })

  test.each([0, 300])('never hints at a note that has turned private, among %i more', (count) => {
    const {render, write} = open({
      ...many(count, (at) => `n${at}.md`),
      'a.md': '',
      'secret.md': 'S ^s'
    })
    const hints = () => render('[[secrte]] [[a#^s]]').diagnostics.map(({suggestion}) => suggestion)
    expect(hints()).toEqual(['Did you mean "secret"?', '^s is now in "secret.md"'])
    write({'secret.md': '---\nprivate: true\n---\nS ^s'})
    expect(hints()).toEqual([undefined, undefined])
  })
})
