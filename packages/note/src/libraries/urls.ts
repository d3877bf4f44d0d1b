// Stands in for `linkify-it`, `mdurl` and `punycode.js`. An outline takes URLs as they are written.

/** markdown-it makes one whether or not it is to find addresses. */
export class LinkifyIt {}
