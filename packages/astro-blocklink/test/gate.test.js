import {EventEmitter} from 'node:events'
import {setImmediate} from 'node:timers/promises'
import {expect, test} from 'vitest'
import {Gate} from '../dist/gate.js'

test('a refresh waits for open requests, and new ones wait for it, even if it fails', async () => {
  const gate = new Gate()
  const events = []
  const first = new EventEmitter()
  await gate.enter(first)
  const refresh = gate.alone(async () => {
    await setImmediate()
    events.push('refresh')
    throw new Error('broken note')
  })
  const second = gate.enter(new EventEmitter()).then(() => events.push('second'))
  await setImmediate()
  await setImmediate()
  events.push('first')
  first.emit('close')
  await expect(refresh).rejects.toThrow('broken note')
  await second
  expect(events).toEqual(['first', 'refresh', 'second'])
})
