import { UnsupportedError } from 'txscope'
import type { LockedRow, LockStep, Send, TableLockStep } from 'txscope/driver'
import { isLacking } from '../classify.js'
import { WAIT_SQL } from '../sql/dialect.js'
import { quoteName } from '../sql/quote.js'
import { lockAdvisory } from './lock-advisory.js'
import { lockRows } from './lock-rows.js'
import type { ViewGuard } from './view-guard.js'

/** Takes one step's locks. Its statements are sent before this returns. */
export function takeLock(step: LockStep, send: Send, views: ViewGuard): Promise<readonly LockedRow[]> {
  if (step.kind === 'row') return lockRows(step, views.around(step.table, send))
  return (step.kind === 'table' ? lockTable(step, send) : lockAdvisory(step, send)).catch((cause: unknown) => {
    if (!isLacking(cause)) throw cause
    const message = `This server cannot take the ${step.kind} lock: ${cause.message}. Use a row lock or serializable.`
    throw new UnsupportedError(message, { cause })
  })
}

async function lockTable({ table, mode, wait }: TableLockStep, send: Send): Promise<LockedRow[]> {
  await send({ sql: `LOCK TABLE ${quoteName(table)} IN ${mode.toUpperCase()} MODE${WAIT_SQL[wait]}` })
  return []
}
