import type { BeginOptions, Connection, Driver, Result, SqlReader, Statement, Syntax } from 'txscope/driver'

/** Makes one savepoint behave like a transaction of its own, as far as the database lets it. */
export interface Emulation {
  /** Makes the savepoint. `outer` is the open transaction that it is started from. */
  begin(options: BeginOptions, outer: Emulation | undefined): Promise<void>
  /** Runs a statement that is not about savepoints. */
  execute(statement: Statement, readOnly: boolean): Promise<Result>
  /** If it rejects, `rollBack` follows. */
  commit(): Promise<void>
  rollBack(): Promise<void>
}

/** The real connection, in the test's transaction. */
export interface Base {
  readonly driver: Driver
  readonly connection: Connection
  /** Reads text as that connection would at this moment. */
  readonly reader: SqlReader
}

/** What differs between databases. */
export interface System {
  /** The server's default, for a driver whose dialect states none. */
  readonly syntax: Syntax
  /** Sent first in the test's transaction. */
  readonly opening: string
  /** The statement with which another connection stops a session's running statement. */
  readonly cancelSql?: (sessionId: number) => string
  /** `name` is for its savepoint. */
  emulate(base: Base, name: string): Emulation
}

/** Gives the transaction a scope's limits and deferred constraints, or with `undo` takes the limits off again. */
export async function adjust(
  driver: Driver,
  send: (statement: Statement) => Promise<Result>,
  { lockTimeoutMs, statementTimeoutMs, deferConstraints }: BeginOptions,
  undo = false,
): Promise<void> {
  // `idleTimeoutMs` is left out: it would end the test's whole transaction.
  const limits = Object.entries({ lockTimeoutMs, statementTimeoutMs }).filter(([, ms]) => ms !== undefined)
  const defers = !undo && deferConstraints
  if (limits.length === 0 && !defers) return
  const adjustment = Object.fromEntries(limits.map(([limit, ms]) => [limit, undo ? null : ms]))
  // A driver sends several at once, and counts on a scope's queue to keep them apart.
  let last: Promise<unknown> = Promise.resolve()
  await driver.adjust({ ...adjustment, ...(defers && { deferConstraints }) }, (statement) => {
    const result = last.then(() => send(statement))
    last = result
    return result
  })
}
