import { LockUnavailableError, UnsupportedError } from 'txscope'
import type { AdvisoryLockStep, Send } from 'txscope/driver'
import { runRoutine } from '../connection/routine.js'
import type { Names } from '../names.js'
import { announceLocks } from './galera.js'

const KEYS_PER_STATEMENT = 500

/** Takes named locks, which wait as long as a row lock would, and which the connection releases after the transaction. */
export async function takeAdvisoryLocks({ keys, wait }: AdvisoryLockStep, names: Names, send: Send): Promise<void> {
  const locks = keys.map((key) => names.lock(key))
  const seconds = wait === 'wait' ? '@@SESSION.innodb_lock_wait_timeout' : '0'

  await runRoutine(send, `SELECT GET_LOCK('${locks[0]}', ${seconds})`, async (context) => {
    const { link, server, namedLocks } = context
    const held = new Set(namedLocks)
    const isLate = context.mayHaveRead && !locks.every((name) => held.has(name))
    if (isLate && (await context.isolation()) === 'repeatable read') throw staleSnapshotError()
    for (let from = 0; from < locks.length; from += KEYS_PER_STATEMENT) {
      const batch = locks.slice(from, from + KEYS_PER_STATEMENT)
      // CASE goes in order, and stops at the first lock that it does not get.
      const tries = batch.map((name, index) => `WHEN COALESCE(GET_LOCK('${name}', ${seconds}), 0) = 0 THEN ${index}`)
      const sql = `SELECT CASE ${tries.join(' ')} ELSE ${batch.length} END AS taken`
      let row: { taken: unknown } | undefined
      try {
        row = (await link.read<{ taken: unknown }>(sql))[0]
      } finally {
        // After an error any of them may be held, and releasing one that is not does no harm.
        namedLocks.push(...batch.slice(0, Number(row?.taken ?? batch.length)))
      }
      const taken = Number(row?.taken)
      if (taken !== batch.length) throw new LockUnavailableError(`the advisory lock ${keys[from + taken]}`)
    }
    if (server.isGalera) await announceLocks(link, locks)
  })
}

function staleSnapshotError(): Error {
  return new UnsupportedError(
    'Under repeatable read, an advisory lock that is taken after another statement protects nothing: reads would still ' +
      "show the data from before the lock. Declare it in the outermost scope's locks, or use isolation: 'read committed'.",
  )
}
