import type {StateCore} from 'markdown-it'
import {openingText} from './opening-text.js'

/** Give `- [ ]` and `- [x]` a checkbox. As in Obsidian, any other character ticks it too. */
export function tasks({tokens, Token}: StateCore): void {
  for (const [index, item] of tokens.entries()) {
    const children = item.type === 'list_item_open' && openingText(tokens, index)?.children
    if (!children) continue
    const [text, next] = children
    const [box, status = '', space] = /^\[([^\]\d])\](\s|$)/u.exec(text.content) ?? []
    if (!box || (!space && next && !/break$|_open$/.test(next.type))) continue

    text.content = text.content.slice(box.length)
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
