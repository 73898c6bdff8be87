import { fail, ok, warn, type Finding } from '../finding.js'

export interface PreparedTransaction {
  description: string
  rollback: string[]
}

/** A live two-phase commit is prepared for milliseconds, so any that is seen earns a warning. */
export function checkPrepared(prepared: PreparedTransaction[], { isAnyOld }: { isAnyOld: boolean }): Finding {
  if (prepared.length === 0) return ok('prepared_transactions', 'None is waiting for its outcome.')
  return (isAnyOld ? fail : warn)(
    'prepared_transactions',
    `${prepared.length} waiting for an outcome, ${isAnyOld ? 'and probably orphaned' : 'perhaps from a live coordinator'}. ` +
      'A prepared transaction keeps its locks, even across a restart, until someone finishes it.',
    [
      "-- Run the coordinator's recover(): other databases may have committed. Only if there is no coordinator:",
      ...prepared.flatMap(({ rollback }) => rollback),
    ],
    prepared.map(({ description }) => description),
  )
}
