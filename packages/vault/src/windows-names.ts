/** Returns true if Windows takes a file's name for that of a device, with any extension. */
export function isDeviceName(name: string): boolean {
  return /^(?:con|prn|aux|nul|(?:com|lpt)[1-9])(?:\.|$)/i.test(name)
}

/** Returns why Windows cannot have a path, if it cannot. */
export function windowsPathError(path: string): string | undefined {
  const sign = /[<>:"|?*]/.exec(path)?.[0]
  if (sign) return `Windows allows no ${sign} in a name`
  const device = path.split('/').find(isDeviceName)
  if (device) return `Windows reserves the name "${device}"`
  return /[. ](?:\/|$)/.test(path)
    ? 'Windows allows no name that ends in a dot or a space'
    : undefined
}
