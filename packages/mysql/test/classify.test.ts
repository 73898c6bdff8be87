import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { classify } from '../src/classify.js'

test('a socket’s error from another realm, as under Jest, is a lost connection', () => {
  const error = runInNewContext("Object.assign(new Error('read ECONNRESET'), { code: 'ECONNRESET', fatal: true })")
  expect([error instanceof Error, classify(error)]).toEqual([false, 'connection'])
})
