import type { Connection } from 'txscope/driver'

/** `real`, with each statement sent by way of `within`. */
export function tracedConnection(real: Connection, within: <T>(send: () => T) => T): Connection {
  const executeBatch = real.executeBatch?.bind(real)
  return {
    get state() {
      return real.state
    },
    get native() {
      return real.native
    },
    get twoPhase() {
      return real.twoPhase
    },
    begin: (options) => real.begin(options),
    execute: (statement) => within(() => real.execute(statement)),
    executeBatch: executeBatch && ((statements) => within(() => executeBatch(statements))),
    commit: () => real.commit(),
    rollback: () => real.rollback(),
    cancel: () => real.cancel(),
    release: (destroy) => real.release(destroy),
  }
}
