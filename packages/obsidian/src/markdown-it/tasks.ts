import type {StateCore} from '@blocklink/markdown-it-syntax/internal'
import {parseTask} from '../task.js'
import {openingText} from './opening-text.js'

/** Gives each task a checkbox, which is ticked for any state but a space. */
export function tasks({tokens, Token}: StateCore): void {
  for (const [index, item] of tokens.entries()) {
    const children = item.type === 'list_item_open' && openingText(tokens, index)?.children
    if (!children) continue
    const [text, next] = children
    const task = parseTask(text.content, !next || /break$|_open$/.test(next.type))
    if (!task) continue
    const {status} = task

    text.content = text.content.slice(task.end)
    const input = new Token('checkbox', 'input', 0)
    input.attrs = [
      ['type', 'checkbox'],
      ['disabled', '']
    ]
    if (status !== ' ') input.attrSet('checked', '')
    children.unshift(input)
    item.attrJoin('class', 'task-list-item')
    item.attrSet('data-task', status)
  }
}
