import fc from 'fast-check'
import { expect, test } from 'vitest'
import { advisoryKey, isAfter, spanOf } from '../src/locks/canonical-order.js'
import { checkLocks } from '../src/locks/check-locks.js'
import { LockPlan } from '../src/locks/lock-plan.js'
import { advisoryLock, rowLock, tableLock } from '../src/locks/lock.js'
import { anyLocks } from './any-locks.js'

const planOf = (locks) => new LockPlan(checkLocks(locks, 'locks'))

test('tables go by name, then advisory keys ascending, then rows by table', () => {
  const locks = [
    rowLock('b', [1]),
    advisoryLock(10n),
    tableLock('z'),
    rowLock('a', [2], { mode: 'share' }),
    advisoryLock(-2n),
    tableLock('y'),
    rowLock('a', [1], { mode: 'update' }),
  ]
  expect(planOf(locks).steps).toMatchObject([
    { kind: 'table', table: ['y'] },
    { kind: 'table', table: ['z'] },
    { kind: 'advisory', keys: [-2n, 10n] },
    { kind: 'row', table: ['a'], keys: [[2], [1]], mode: 'update' },
    { kind: 'row', table: ['b'], mode: 'no key update' },
  ])
})

test('the steps do not depend on the order in which the locks were listed, and never go back', () => {
  const shapeOf = (locks) =>
    planOf(locks).steps.map((step) => (step.kind === 'row' ? { ...step, keys: step.keys.toSorted() } : step))
  fc.assert(
    fc.property(anyLocks, anyLocks, (some, more) => {
      const steps = shapeOf([...some, ...more])
      expect(shapeOf([...more.toReversed(), ...some])).toEqual(steps)
      steps.slice(1).forEach((step, index) => expect(isAfter(spanOf(steps[index])[1], spanOf(step)[0])).toBe(false))
    }),
    { seed: 1 },
  )
})

test("each lock gets its own keys' rows, once each and in its own order", () => {
  fc.assert(
    fc.property(anyLocks, (locks) => {
      const plan = planOf(locks)
      // A database in which key 0 is missing.
      const results = plan.steps.map((step) =>
        step.kind === 'row'
          ? [1, 2, 3].map((id) => ({
              row: { id },
              positions: [...step.keys.keys()].filter((at) => step.keys[at][0] === id),
            }))
          : [],
      )
      const expected = locks.map((lock) => [...new Set(lock.keys ?? [])].filter(Boolean).map((id) => ({ id })))
      expect(plan.rowsByLock(results)).toEqual(expected)
    }),
    { seed: 2 },
  )
})

test('the hash of an advisory key never changes', () => {
  // The SHA-256 of "abc" starts with ba7816bf8f01cfea.
  expect(advisoryKey('abc')).toBe(BigInt.asIntN(64, 0xba7816bf8f01cfean))
})
