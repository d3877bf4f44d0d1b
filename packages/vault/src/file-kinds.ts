export function isCanvas(path: string): boolean {
  return /\.canvas$/i.test(path)
}

export function isBase(path: string | undefined): path is string {
  return /\.base$/i.test(path ?? '')
}
