/** The user's answer; nothing where there is no terminal to ask on. */
export async function ask(question: string): Promise<string | undefined> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return undefined
  const {createInterface} = await import('node:readline')
  const lines = createInterface({input: process.stdin, output: process.stderr})
  return new Promise((resolve) => {
    // Ctrl+C and Ctrl+D close it, and are an empty answer.
    lines.once('close', () => resolve(''))
    lines.question(`${question} `, (answer) => {
      resolve(answer.trim())
      lines.close()
    })
  })
}

/** Whether to go on. A script, which cannot be asked, has said so by its call. */
export async function confirm(question: string): Promise<boolean> {
  const answer = await ask(`${question} [y/N]`)
  return answer === undefined || /^y(?:es)?$/i.test(answer)
}
