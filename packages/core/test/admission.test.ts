import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LockTable } from '../src/admission/lock-table.js'
import { checkLocks } from '../src/locks/check-locks.js'
import { footprintOf } from '../src/locks/footprint.js'
import { LockPlan } from '../src/locks/lock-plan.js'
import { advisoryLock, rowLock, tableLock } from '../src/locks/lock.js'
import { rowLockModes, tableLockModes } from '../src/port/locks.js'
import { anyLocks } from './any-locks.js'

const footprint = (...locks) => footprintOf(new LockPlan(checkLocks(locks, 'locks')).steps)
const collide = (a, b) => [...a].some(([resource, { modes }]) => modes & (b.get(resource)?.excludes ?? 0))
const overlap = (a, b) => [...a.keys()].some((resource) => b.has(resource))

/** A new scope asks for some locks, or the nth of those present hands over, or leaves, admitted or not. */
const moves = fc.array(
  fc.oneof(
    { weight: 2, arbitrary: fc.record({ locks: anyLocks, followsClosely: fc.boolean() }) },
    fc.record({ commits: fc.nat() }),
    fc.record({ leaves: fc.nat() }),
  ),
  { maxLength: 60 },
)

function play(script, afterEachMove) {
  const admission = new LockTable()
  const present = []
  for (const move of script) {
    if (move.locks) {
      const scope = { wants: footprint(...move.locks), told: 0 }
      scope.ticket = admission.request(scope.wants, move.followsClosely)
      scope.hadToWait = !scope.ticket.isAdmitted
      scope.ticket.onAdmit = () => scope.told++
      present.push(scope)
    } else if ('commits' in move) {
      const scope = present[move.commits % present.length]
      if (scope?.ticket.isAdmitted && !scope.isCommitting) {
        scope.isCommitting = true
        scope.ticket.handOver()
      }
    } else present.splice(move.leaves % (present.length || 1), 1)[0]?.ticket.leave()
    afterEachMove(present)
  }
  return { admission, present }
}

test('a scope is admitted only if it collides with nobody who came before it, but for a COMMIT that it may follow', () => {
  const holds = (present) =>
    present.forEach(({ wants, ticket }, index) => {
      const isInTheWay = (earlier) => collide(wants, earlier.wants) && !(earlier.isCommitting && ticket.followsClosely)
      if (ticket.isAdmitted) expect(present.slice(0, index).some(isInTheWay)).toBe(false)
    })
  fc.assert(
    fc.property(moves, (script) => void play(script, holds)),
    { seed: 1 },
  )
})

test('a scope waits only for an earlier one that collides with it, or that waits on one of its resources', () => {
  const holds = (present) =>
    present.forEach(({ wants, ticket }, index) => {
      const isInTheWay = (earlier) =>
        collide(wants, earlier.wants) || (!earlier.ticket.isAdmitted && overlap(wants, earlier.wants))
      if (!ticket.isAdmitted) expect(present.slice(0, index).some(isInTheWay)).toBe(true)
    })
  fc.assert(
    fc.property(moves, (script) => void play(script, holds)),
    { seed: 2 },
  )
})

test('nobody starves, each waiter is told once, and the table ends empty', () => {
  fc.assert(
    fc.property(moves, (script) => {
      const { admission, present } = play(script, () => {})
      for (const { ticket, told, hadToWait } of present.values()) {
        expect([ticket.isAdmitted, told]).toEqual([true, hadToWait ? 1 : 0])
        ticket.leave()
      }
      expect(admission.size).toBe(0)
    }),
    { seed: 3 },
  )
})

test('collisions are mutual, and shared modes have none', () => {
  const locks = [
    ...rowLockModes.map((mode) => rowLock('a', [1], { mode })),
    ...tableLockModes.map((mode) => tableLock('a', { mode })),
  ]
  for (const a of locks)
    for (const b of locks) expect(collide(footprint(a), footprint(b))).toBe(collide(footprint(b), footprint(a)))
  for (const lock of [
    rowLock('a', [1], { mode: 'share' }),
    advisoryLock('a', { shared: true }),
    tableLock('a', { mode: 'share' }),
  ]) {
    expect(collide(footprint(lock), footprint(lock))).toBe(false)
  }
  expect(collide(footprint(rowLock('a', [1])), footprint(rowLock('a', [1], { mode: 'key share' })))).toBe(false)
  expect(collide(footprint(rowLock('a', [1])), footprint(rowLock('a', [2]), rowLock('b', [1])))).toBe(false)
})
