import {createVault} from '@blocklink/vault'
import {check} from '@blocklink/vault/edit'
import {expect, test} from 'vitest'

const suggests = (name, existing) =>
  check(createVault({files: {'a.md': `[[${name}]]`, [`${existing}.md`]: ''}}))[0].suggestion !==
  undefined

test.each([
  ['Eigenvalues', 'Eigenvalue'],
  ['Lienar map', 'Linear map'],
  ['Cafe', 'Café'],
  ['Home work', 'Homework'],
  ['Dependancy', 'Dependency']
])('%s is taken for %s', (name, existing) => expect(suggests(name, existing)).toBe(true))

test.each([
  ['Lecture 12', 'Lecture 11'],
  ['2024-03-02', '2024-03-01'],
  ['Vitamin D', 'Vitamin C'],
  ['Analysis II', 'Analysis I'],
  ['Bijection', 'Injection'],
  ['Cars', 'Cats'],
  ['Left ideal', 'Right ideal'],
  ['线性代数', '线性函数']
])('%s is not taken for %s', (name, existing) => expect(suggests(name, existing)).toBe(false))
