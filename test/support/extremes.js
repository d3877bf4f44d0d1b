// The largest and most tangled vaults that must work. Each gives `page.md` and what goes with it.
const times = (count, make) => Array.from({length: count}, (_, index) => make(index))
const lines = (count, make, gap = '\n') => times(count, make).join(gap)
const notes = (count, make) =>
  Object.fromEntries(times(count, (index) => [`n${index}.md`, make(index)]))

/** By name: `files()`, how often each text is in the HTML, and the codes of the diagnostics. */
export const extremes = {
  'twelve notes that each embed the next ten times': {
    files: () => ({
      'page.md': '![[n0]]',
      ...notes(12, (at) => lines(10, () => (at < 11 ? `![[n${at + 1}]]` : 'End'), '\n\n'))
    }),
    counts: {'class="blocklink-embed"': 10_000},
    published: {'class="blocklink-embed"': 1000},
    codes: ['limit']
  },
  'a chain of 1,000 embeds': {
    files: () => ({
      'page.md': '![[n0]]',
      ...notes(1001, (at) => (at < 1000 ? `Text\n\n![[n${at + 1}]]` : 'End'))
    }),
    counts: {Text: 16},
    codes: ['limit']
  },
  'the same with no limit on depth': {
    files: () => extremes['a chain of 1,000 embeds'].files(),
    options: {limits: {embedDepth: Infinity}},
    counts: {Text: 100},
    codes: ['limit']
  },
  '100,000 [[ on a line': {
    files: () => ({'page.md': '[['.repeat(100_000)}),
    counts: {'[[': 100_000}
  },
  '100,000 markers on a line': {
    files: () => ({'page.md': `Text${' ^a'.repeat(100_000)}`}),
    counts: {' ^a': 99_999, 'id="^a"': 1}
  },
  '20,000 anchors, each linked': {
    files: () => ({'page.md': lines(20_000, (at) => `[[#^b${at}]] ^b${at}`, '\n\n')}),
    counts: {'id="^b': 20_000, 'href="#%5Eb': 20_000}
  },
  '5,000 anchors on one block': {
    files: () => ({'page.md': `> Text\n${lines(5000, (at) => `^b${at}`)}`}),
    counts: {'id="^b': 5000}
  },
  '5,000 equal headings, each linked': {
    files: () => ({'page.md': lines(5000, (at) => `# A${at}\n## B\n[[#B]] [[#A${at}#B]]`)}),
    counts: {'href="#b': 10_000, 'href="#b-4999"': 1}
  }
}
