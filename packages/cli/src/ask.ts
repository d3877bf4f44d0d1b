/** Returns the user's answer, or undefined if there is no terminal. */
export async function ask(question: string): Promise<string | undefined> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return undefined
  const {createInterface} = await import('node:readline')
  const lines = createInterface({input: process.stdin, output: process.stderr})
  return new Promise((resolve) => {
    // Ctrl+C and Ctrl+D close the prompt, and count as an empty answer.
    lines.once('close', () => resolve(''))
    lines.question(`${question} `, (answer) => {
      resolve(answer.trim())
      lines.close()
    })
  })
}

/** Asks whether to continue. Without a terminal, the answer is yes. */
export async function confirm(question: string): Promise<boolean> {
  const answer = await ask(`${question} [y/N]`)
  return answer === undefined || /^y(?:es)?$/i.test(answer)
}
