import {slug as githubSlug} from 'github-slugger'

/** What a slug loses of a text that is all Latin-1 from `À` on, or ASCII. */
const dropped = /[^\w À-ÖØ-öø-ÿ-]/g

/** As github-slugger does it. Its pattern is large, and most Latin text needs little of it. */
export function slug(text: string): string {
  if (/[^ -~À-ÿ]/.test(text)) return githubSlug(text)
  return text.replace(dropped, '').toLowerCase().replaceAll(' ', '-')
}
