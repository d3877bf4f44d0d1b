/**
 * Takes the place of `slug.ts` in a browser, where github-slugger's table of characters would add 4 kB. The result
 * differs only for letters that are newer than that table, which is of Unicode 13.
 */
export function slug(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu, '')
    .replaceAll(' ', '-')
}
