// Two notes with all of Obsidian's syntax, and what every adapter must make of them with `obsidian: true`.
import {selectAll} from 'hast-util-select'
import {expect} from 'vitest'
import {parse, textOf} from '../../support/html.js'

export const obsidianNotes = {
  'tea.md': `---
title: Tea %%CANARY title%%
description: Hot %%CANARY description%% water
---
%%CANARY first%% Brew ==slowly==^[Five minutes.] #drinks
and then pour. %% [[CANARY.pdf]] %%

> [!tip] Water at $\\frac{{80}}{1}$
> Never boiling.

> [!warning|wide]- Folded
> $$
> a^{2}
> $$

- [/] Half done

![](https://youtu.be/aaaaaaaaaaa)

![[heat#^eq]]

[[heat#Rate $k$|the rate]]

<img class="raw" src="a pot.svg" width="20" /> <a class="raw" href="card.pdf">The card</a>
`,
  'heat.md': `---
title: Heat
---
$\\newcommand{\\d}[1]{\\mathrm{d}#1}$

## Rate $k$

$$\\d{T}
= -k T$$ ^eq

%%
CANARY ^hidden
%%
`,
  'CANARY.pdf': 'pdf',
  // Bundlers write a small file into the page itself.
  'files/a pot.svg': '<svg xmlns="http://www.w3.org/2000/svg"><title>Pot</title></svg>'.padEnd(
    12000
  ),
  'files/card.pdf': 'Card'
}

/** `files` are those of the finished site, and `page` is the path of the page of `tea.md`. */
export function expectObsidianSite(files, page) {
  const tree = parse(String(files[page]), false)
  const texts = (selector) => selectAll(selector, tree).map(textOf)
  expect(
    Object.entries(files)
      .filter((file) => String(file).includes('CANARY'))
      .map(([path]) => path)
  ).toEqual([])
  expect(texts('mark, .blocklink-tag, [data-task="/"]')).toEqual(['slowly', '#drinks', 'Halfdone'])
  expect(texts('.callout-title')).toEqual(['Waterat801', 'Folded'])
  expect(texts('details.callout math, .blocklink-embed math')).toEqual(['a2', 'dT=−kT'])
  expect(texts('details[class=callout][data-callout-metadata=wide] > summary')).toEqual(['Folded'])
  expect(texts('li').join()).toContain('Fiveminutes.')
  expect(texts('iframe.blocklink-video[allowfullscreen]')).toEqual([''])
  expect(texts('.math-error')).toEqual([])
  const fileOf = ({properties: {src, href}}) => files[decodeURI(src ?? href).slice(1)]
  expect(selectAll('.raw', tree).map(fileOf).join()).toMatch(/<title>Pot<.*Card/)
  expect(files[page]).toMatch(/<br/)
  expect(files[page]).toMatch(/heat[^" ]*#rate(?:-k)?[">]/)
  expect(Object.values(files).some((text) => String(text).includes('.callout-title'))).toBe(true)
}

/** The log of a build without the option must name it, once. */
export function expectCommentNotice(log) {
  expect(log.match(/%%comments%% in .* are published.*obsidian: true/g)).toHaveLength(1)
}
