export const initialNotes = {
  'Today.md': `# Today

Make [[Tea]], and [[Tea#^steep|steep it well]]. There is no [[Cake]] yet.

![[Tea#^water]]
`,
  'Tea.md': `# Tea

Heat the water to 80 °C. ^water

Steep for three minutes. ^steep

- Green tea needs cooler water
- Black tea takes [[Today|today's]] milk ^milk
`
}
