import {slug as githubSlug} from 'github-slugger'

/** The characters of ASCII, and from `À` to `ÿ`, that a slug drops. */
const dropped = /[^\w À-ÖØ-öø-ÿ-]/g

/** As github-slugger does it. Its pattern is large, and most Latin text needs little of it. */
export function slug(text: string): string {
  if (/[^ -~À-ÿ]/.test(text)) return githubSlug(text)
  return text.replace(dropped, '').toLowerCase().replaceAll(' ', '-')
}
