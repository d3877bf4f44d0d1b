// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are Foam's variables

import {join} from 'node:path'
import {Note} from '@blocklink/note/internal'
import {check, dailyNote, init, newNote, templates} from '@blocklink/vault/edit'
import {applyPlan, openVault} from '@blocklink/vault/node'
import moment from 'moment'
import {expect, test} from 'vitest'
import {folderOf, readFolder, symlink, writeFiles} from '../../../test/support/folder.js'
import {formatDate} from '../dist/edit/create/dates.js'

const date = new Date(2027, 0, 2, 9, 5, 7)
const made = ({changes: [{path, create}]}) => [path, create]
const vaultOf = (files) => openVault(folderOf(files))
const foam = (template, name = 'new-note') => vaultOf({[`.foam/templates/${name}.md`]: template})

test('with no template, a note has its title', () => {
  expect(made(newNote(vaultOf({}), ' A: b/c?\n', {dir: 'x/'}))).toEqual([
    'x/A b c.md',
    '# A: b/c?\n'
  ])
})

test.each([
  ['$FOAM_TITLE ${FOAM_SLUG} $FOAM_TITLE_SAFE.', "Bob's $1 bobs-1 Bob-s -1."],
  ['${1:a ${2:b}} $1 $2 ${3|x,y|} $0${FOAM_SELECTED_TEXT:none}', 'a b a b b x none'],
  ['${FOAM_TITLE/(\\w+).*/${1:/upcase}!/} ${UNKNOWN:d}', 'BOB! d'],
  [
    '\\$FOAM_TITLE $x^{2}$ \\} \\\\ $10 $5.50 ${y} ${',
    '$FOAM_TITLE $x^{2}$ \\} \\\\ $10 $5.50 ${y} ${'
  ],
  ['a\r\n$FOAM_SLUG\r\n', 'a\r\nbobs-1\r\n']
])("Foam's %j", (template, text) => {
  expect(made(newNote(foam(template), "Bob's $1"))[1]).toBe(text)
})

test.each([
  'a: b',
  '# x',
  'true',
  'No',
  '1.10',
  '2026-01-02',
  '[a], {b}',
  '"q" \\ \'s',
  '*a &b !c',
  'x\ndraft: true',
  '- a',
  '$FOAM_SLUG {{date}} $&',
  '茶'
])('the title %j stays text in YAML', (title) => {
  const yaml = (name) =>
    `---\na: ${name}\nb: "${name}"\nc: '${name}'\nd: [${name}, On ${name}]\ne: |\n  ${name}\n---\n`
  const vault = vaultOf({
    '.foam/templates/foam.md': yaml('$FOAM_TITLE'),
    '.obsidian/templates.json': '{"folder": "T"}',
    'T/obsidian.md': yaml('{{title}}')
  })
  const text = title.replace('\n', ' ')
  for (const template of ['foam', 'obsidian']) {
    const {frontMatter} = new Note(
      'a.md',
      {data: made(newNote(vault, title, {template}))[1]},
      Infinity
    )
    expect(frontMatter).toEqual({
      a: text,
      b: text,
      c: text,
      d: [text, `On ${text}`],
      e: `${text}\n`
    })
  }
})

test('foam_template says where, and is left out', () => {
  const meta = "foam_template:\n  filepath: '/work/$FOAM_TITLE.md'\n\n  name: x\n"
  expect(made(newNote(foam(`---\na: 1\n${meta}b: 2\n---\nText`), '../../A'))).toEqual([
    'work/A.md',
    '---\na: 1\nb: 2\n---\nText'
  ])
  expect(made(newNote(foam(`---\n${meta}---\n\n---\nb: 2\n---\n`), 'A', {dir: 'x'}))).toEqual([
    'x/A.md',
    '---\nb: 2\n---\n'
  ])
  expect(
    newNote(foam('---\nfoam_template:\n  filepath: $FOAM_CURRENT_DIR/m/$FOAM_SLUG\n---\n'), 'A b', {
      dir: 'x'
    }).path
  ).toBe('x/m/a-b.md')
})

test.each([
  [{'My note.md': ''}, 'my-note', {}, 'is taken by "My note.md"'],
  [{}, '../..', {}, 'No file can be named'],
  [{}, 'a', {dir: '../x'}, 'not inside the vault'],
  [{}, 'a', {dir: '.git'}, 'not inside the vault'],
  [{}, 'a', {dir: '/nowhere'}, 'not inside the vault'],
  [
    {'.foam/templates/new-note.md': '---\nfoam_template:\n  filepath: ../a.md\n---'},
    'a',
    {},
    'not inside the vault'
  ],
  [
    {'.foam/templates/new-note.md': '---\na: [\n---'},
    'a',
    {},
    'template ".foam/templates/new-note.md" cannot be read'
  ],
  [
    {'.foam/templates/new-note.js': 'throw 1', '.foam/templates/new-note.md': ''},
    'a',
    {},
    'new-note.js" is JavaScript'
  ],
  [
    {'.obsidian/templates.json': '{"folder": "T"}', 'T/t.md': '<% tp.date.now() %>'},
    'a',
    {template: 't'},
    "Templater's JavaScript"
  ],
  [
    {'.foam/templates/t.md': ''},
    'a',
    {template: '../../x'},
    'There is no template "../../x". The vault has t'
  ]
])('refused: %j %s %j', (files, title, options, message) => {
  expect(() => newNote(vaultOf(files), title, options)).toThrow(message)
})

test('no link leads a note or a template out of the vault, and a late file is not overwritten', () => {
  const root = folderOf({'.foam/templates/x': '', '../out/t.md': 'Secret'})
  symlink('../out', join(root, 'link'))
  symlink('../../../out/t.md', join(root, '.foam/templates/t.md'))
  const vault = openVault(root)
  expect(() => applyPlan(vault, newNote(vault, 'a', {dir: 'link'}))).toThrow('links out of it')
  expect(() => newNote(vault, 'a', {template: 't'})).toThrow('lies outside the vault')
  const plan = newNote(vault, 'b')
  writeFiles(root, {'b.md': 'Mine'})
  expect(() => applyPlan(vault, plan)).toThrow('taken')
})

test.each([
  [{}, 'journals/2027-01-02.md', '# 2027-01-02\n'],
  [{'.obsidian/app.json': '{}'}, '2027-01-02.md', '# 2027-01-02\n'],
  [
    {
      '.foam/templates/daily-note.md':
        '---\nfoam_template:\n  filepath: /j/$FOAM_DATE_WEEK_YEAR/$FOAM_DATE_WEEK-$FOAM_DATE_DAY_ISO.md\n---\n$FOAM_DATE_DAY_NAME ${FOAM_DATE_FORMAT:D.M. HH:mm}'
    },
    'j/2026/53-6.md',
    'Saturday 2.1. 09:05'
  ],
  [
    {
      '.obsidian/daily-notes.json':
        '{"folder": "Days/", "format": "YYYY/MMM/[Day] DD", "template": "T/Day"}',
      '.obsidian/templates.json': '{"dateFormat": "Do MMMM"}',
      'T/Day.md': '{{title}}, {{date}}, {{ Time }}, {{date:gggg-ww}} {{other}} $1'
    },
    'Days/2027/Jan/Day 02.md',
    'Day 02, 2nd January, 09:05, 2027-01 {{other}} $1'
  ]
])('the daily note with %j', (files, path, text) => {
  expect(made(dailyNote(vaultOf(files), {date}))).toEqual([path, text])
  expect(dailyNote(vaultOf({...files, [path]: ''}), {date})).toEqual({changes: [], path})
})

test('dates are as Moment writes them', () => {
  const format =
    'Y YY YYYY Q Qo M Mo MM MMM MMMM D Do DD DDD DDDo DDDD d do dd ddd dddd e E w wo ww W Wo WW gg gggg GG GGGG ' +
    'H HH h hh k kk m mm s ss S SS SSS a A Z ZZ X x L l LL ll LLL lll LLLL llll LT LTS [YYYY] \\D YYYYMMDDTHHmm'
  for (let step = 0; step < 1500; step++) {
    const day = new Date(date.getTime() + step * 111_111_111)
    expect(formatDate(day, format)).toBe(moment(day).format(format))
  }
})

test.each([
  [{}, '.foam/templates'],
  [{'.obsidian/templates.json': '{"folder": "T"}'}, 'T']
])('init makes a vault with no problems, whose templates work: %j', (files, folder) => {
  const vault = vaultOf(files)
  expect(templates(vault).map(({missing}) => missing)).toEqual([true, true, true])
  applyPlan(vault, init(vault))
  expect(templates(vault).map(({path, missing}) => missing ?? path)).toEqual(
    ['daily-note', 'meeting', 'new-note'].map((name) => `${folder}/${name}.md`)
  )
  expect(made(dailyNote(vault, {date}))[1]).toMatch(/^# Saturday, 2 January 2027\n/)
  expect(made(newNote(vault, 'A', {template: 'meeting'}))[1]).toMatch(
    /^---\ndate: \d{4}-\d\d-\d\d\n.*\n---\n\n# A\n/
  )
  expect(check(vault)).toEqual([])
  expect(init(vault).changes).toEqual([])
})

test('init leaves what is there', () => {
  const files = {
    'README.md': 'Mine',
    'blocklink.config.json': '{}',
    '.foam/templates/new-note.js': '',
    '.foam/templates/meeting.md': 'Mine'
  }
  const vault = vaultOf(files)
  applyPlan(vault, init(vault))
  expect(readFolder(vault.root)).toEqual({
    ...files,
    '.foam/templates/daily-note.md': expect.any(String)
  })
})

test("a note is made from a template in Foam's own folder for them", () => {
  const root = folderOf({
    '.vscode/settings.json': '{"foam.templates.folder": "forms"}',
    'forms/new-note.md': 'About $FOAM_TITLE'
  })
  expect(newNote(openVault(root), 'Tea').changes).toMatchObject([{create: 'About Tea'}])
})

test.each([
  [
    'Guilds/Order.md',
    'People',
    '[[Order#Rules|them]] ![[order]]',
    '[[Guilds/Order#Rules|them]] ![[Guilds/Order]]'
  ],
  [
    'Guilds/Order.md',
    '',
    '[[Order]] [o](Order.md) [[Other]]',
    '[[Guilds/Order]] [o](../Guilds/Order.md) [[Other]]'
  ],
  ['Guilds/Order/index.md', 'People', '[[Order]]', '[[Guilds/Order]]'],
  ['Guilds/Order.md', 'People', '[[Guilds/Order]] [[People/Order]]', undefined]
])('beside %s, a new namesake in %j leaves %j on its note', (existing, dir, links, expected) => {
  const root = folderOf({[existing]: '# Rules', 'People/Ann.md': links})
  const vault = openVault(root)
  const targets = () => vault.backlinks(existing).map(({from}) => from)
  const before = targets()
  applyPlan(vault, newNote(vault, 'Order', {dir}))
  expect(readFolder(root)['People/Ann.md']).toBe(expected ?? links)
  expect(targets()).toEqual(before)
  expect(check(vault).map(({code}) => code)).not.toContain('ambiguous-link')
})

test('a new note does not take over the links by an alias', () => {
  const vault = openVault(
    folderOf({'Apis.md': '---\naliases: [Bee, Bug]\n---', 'a.md': '\n[[Bee]]'})
  )
  expect(() => newNote(vault, 'Bee')).toThrow('would take over the link to "Apis.md" at a.md:2')
  expect(newNote(vault, 'Bug').changes).toHaveLength(1)
})

test('the daily note is plain if its template needs Templater', () => {
  const root = folderOf({
    '.obsidian/daily-notes.json': '{"template": "T"}',
    'T.md': '<% tp.date.now() %>'
  })
  expect(dailyNote(openVault(root), {date: new Date(2026, 2, 14)})).toMatchObject({
    changes: [{create: '# 2026-03-14\n'}],
    warning: expect.stringContaining('needs Templater')
  })
})
