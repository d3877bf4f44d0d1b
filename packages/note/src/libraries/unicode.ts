// Stands in for `uc.micro`, which spells these out for engines that lack them.

export const P: RegExp = /\p{P}/u
export const S: RegExp = /\p{S}/u
