/** YugabyteDB can report read committed while it runs snapshot isolation, which this calls repeatable read. */
const YUGABYTE_ISOLATION = "current_setting('yb_effective_transaction_isolation_level', true)"
const REPORTED_ISOLATION = "current_setting('transaction_isolation')"
const YUGABYTE_SILENCES = "current_setting('yb_silence_advisory_locks_not_supported_error', true)"

/** The level at which the transaction really runs. */
export const ISOLATION = `coalesce(${YUGABYTE_ISOLATION}, ${REPORTED_ISOLATION})`

/** One text with all that {@link readServer} needs. Only its last part can have a comma. */
export const SERVER =
  `${REPORTED_ISOLATION} || ',' || coalesce(${YUGABYTE_ISOLATION}, '') || ',' || ` +
  `coalesce(${YUGABYTE_SILENCES}, '') || ',' || version()`

/** What decides whether a server honours a lock in the transaction at hand. */
export interface Server {
  readonly reportedIsolation: string
  /** The level that YugabyteDB really runs. Other servers do not say. */
  readonly effectiveIsolation: string | undefined
  /** Whether YugabyteDB answers an advisory lock that it cannot take as if it had. */
  readonly silencesAdvisoryLocks: boolean
  /** The first number of a YugabyteDB release: 2, or a year. */
  readonly yugabyte: number | undefined
  /** A CockroachDB release as one number, 2603 for v26.3, or 0 if it cannot be read. */
  readonly cockroach: number | undefined
}

/** Reads the value of {@link SERVER}. */
export function readServer(text: string): Server {
  const [reportedIsolation = '', effectiveIsolation, silences] = text.split(',', 3)
  const yugabyte = /-YB-(\d+)\./.exec(text)?.[1]
  const cockroach = /CockroachDB(?: \w+ v(\d+)\.(\d+))?/.exec(text)
  return {
    reportedIsolation,
    effectiveIsolation: effectiveIsolation || undefined,
    silencesAdvisoryLocks: silences === 'on',
    yugabyte: yugabyte === undefined ? undefined : Number(yugabyte),
    cockroach: cockroach ? Number(cockroach[1] ?? 0) * 100 + Number(cockroach[2] ?? 0) : undefined,
  }
}
