import fc from 'fast-check'
import { advisoryLock, rowLock, tableLock } from '../src/locks/lock.js'
import { rowLockModes, tableLockModes } from '../src/port/locks.js'

const table = fc.constantFrom('a', 'b', 'B')

/** A few locks from a space that is small enough for them to collide often. */
export const anyLocks = fc.array(
  fc.oneof(
    {
      weight: 4,
      arbitrary: fc
        .tuple(table, fc.array(fc.nat(3), { maxLength: 3 }), fc.constantFrom(...rowLockModes))
        .map(([name, keys, mode]) => rowLock(name, keys, { mode })),
    },
    {
      weight: 2,
      arbitrary: fc
        .tuple(fc.constantFrom(-1n, 2n, 10n, 'x'), fc.boolean())
        .map(([key, shared]) => advisoryLock(key, { shared })),
    },
    {
      weight: 1,
      arbitrary: fc.tuple(table, fc.constantFrom(...tableLockModes)).map(([name, mode]) => tableLock(name, { mode })),
    },
  ),
  { maxLength: 4 },
)
