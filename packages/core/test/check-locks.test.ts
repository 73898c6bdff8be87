import fc from 'fast-check'
import { expect, test } from 'vitest'
import { checkLocks } from '../src/locks/check-locks.js'
import { rowLock } from '../src/locks/lock.js'

function outcomeOf(lock) {
  try {
    return checkLocks([lock], 'locks')
  } catch (error) {
    return error.message
  }
}

const table = fc.oneof(fc.constantFrom('accounts', 'app.accounts', 'a.b.c', '', 'a\0', 'a\n'), fc.string(), fc.nat())
const key = fc.oneof(fc.integer(), fc.string(), fc.anything({ withBigInt: true, withDate: true, maxDepth: 1 }))
const keys = fc.oneof(fc.array(key, { maxLength: 3 }), fc.sparseArray(fc.nat(), { maxLength: 3 }), fc.string())

test('a row lock with no options is checked as one whose options are all left undefined', () => {
  fc.assert(
    fc.property(table, keys, (name, values) => {
      expect(outcomeOf(rowLock(name, values))).toEqual(outcomeOf(rowLock(name, values, { mode: undefined })))
    }),
    { seed: 17, numRuns: 1_000 },
  )
})

test('its keys are copied', () => {
  const given = [1, 2]
  const [checked] = checkLocks([rowLock('accounts', given)], 'locks')
  given[0] = 3
  expect(checked.keys).toEqual([[1], [2]])
})
