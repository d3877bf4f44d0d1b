import {EventEmitter} from 'node:events'
import {setImmediate} from 'node:timers/promises'
import {expect, test} from 'vitest'
import {RefreshLock} from '../dist/refresh-lock.js'

test('a refresh waits for open requests, and new ones wait for it, even if it fails', async () => {
  const lock = new RefreshLock()
  const events = []
  const first = new EventEmitter()
  await lock.enter(first)
  const refresh = lock.alone(async () => {
    await setImmediate()
    events.push('refresh')
    throw new Error('broken note')
  })
  const second = lock.enter(new EventEmitter()).then(() => events.push('second'))
  await setImmediate()
  await setImmediate()
  events.push('first')
  first.emit('close')
  await expect(refresh).rejects.toThrow('broken note')
  await second
  expect(events).toEqual(['first', 'refresh', 'second'])
})
