import {slug as githubSlug} from 'github-slugger'

/** As github-slugger does it. Its pattern is large, and ASCII needs little of it. */
export function slug(text: string): string {
  const isPlain = !/[^\w -]/.test(text)
  if (!isPlain && /[^ -~]/.test(text)) return githubSlug(text)
  return (isPlain ? text : text.replace(/[^\w -]/g, '')).toLowerCase().replaceAll(' ', '-')
}
