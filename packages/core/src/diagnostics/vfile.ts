import type {Point, Result} from '../contract/types.js'
import {explain} from './format.js'

/** The part of a unified `VFile` that results go to. */
interface File {
  path?: string | undefined
  data: object
  message(reason: string, options: {place: Point; ruleId: string; source: string}): Message
}

interface Message {
  fatal?: boolean | null | undefined
  file?: string | undefined
  note?: string | undefined
}

/** Put a result on `file.data.blocklink` and in `file.messages`; if `strict`, throw the first. */
export function reportToFile(file: File, result: Result, strict = false): undefined {
  Object.assign(file.data, {blocklink: result})
  const messages = result.diagnostics.map((diagnostic) => {
    const {path, line, column, code} = diagnostic
    // Reporters print a message under the page's name, so one from an embed names its own note.
    const isOwn =
      !path || `/${file.path?.replaceAll('\\', '/')}`.endsWith(`/${path}`) || path === file.path
    const reason = (isOwn ? '' : `In "${path}": `) + explain(diagnostic)
    const message = file.message(reason, {place: {line, column}, ruleId: code, source: 'blocklink'})
    if (!isOwn) message.file = path
    message.fatal = strict
    return message
  })
  if (strict && messages[0]) throw messages[0]
}
