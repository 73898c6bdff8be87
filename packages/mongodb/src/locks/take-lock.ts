import { LockUnavailableError, UnsupportedError } from 'txscope'
import type { Driver, LockedRow, LockStep } from 'txscope/driver'
import { codeOf, WRITE_CONFLICT } from '../classify.js'
import { checkFieldName, checkValue, type Namespaces } from '../namespaces.js'
import { perform, type Placement } from '../work.js'
import { DocumentLocks } from './lock-documents.js'
import { NameLocks } from './lock-names.js'

/** Throws for a lock that MongoDB cannot give. */
export function checkLock(step: LockStep, isReadOnly: boolean): void {
  if (step.kind === 'table') {
    throw new UnsupportedError('MongoDB cannot lock a collection. Have every writer take an advisoryLock() instead.')
  }
  if (isReadOnly) {
    throw new UnsupportedError('A lock is a write in MongoDB. Leave readOnly out, or read the snapshot without a lock.')
  }
  if (step.kind === 'advisory' ? step.shared : step.mode === 'share' || step.mode === 'key share') {
    throw new UnsupportedError('MongoDB has no shared locks. Take an exclusive one: leave mode and shared out.')
  }
  if (step.wait === 'skip locked') {
    throw new UnsupportedError(
      "MongoDB aborts a transaction that meets a locked document, so it cannot skip one. Use wait: 'nowait'.",
    )
  }
  if (step.kind !== 'row') return
  for (const [index, name] of step.columns.entries()) {
    checkFieldName(name)
    for (const key of step.keys) checkValue(name, key[index])
  }
}

/** Makes the driver's `lock`. */
export function lockTaker(namespaces: Namespaces): Driver['lock'] {
  const documents = new DocumentLocks(namespaces)
  const names = new NameLocks(namespaces)
  return (step, send) => {
    const target = step.kind === 'advisory' ? undefined : step.table.join('.')
    const lock = target === undefined ? 'an advisory lock' : `a lock on documents of "${target}"`
    async function run(placement: Placement): Promise<LockedRow[]> {
      try {
        if (step.kind === 'advisory') return await names.take(step, placement)
        return step.kind === 'row' ? await documents.take(step, placement) : []
      } catch (cause) {
        if (step.wait === 'nowait' && codeOf(cause) === WRITE_CONFLICT) throw new LockUnavailableError(lock, { cause })
        throw cause
      }
    }
    return perform(send, `lock ${target ?? 'advisory'}`, { run, lock, writes: true })
  }
}
