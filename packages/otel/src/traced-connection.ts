import type { Connection } from 'txscope/driver'

/** `real`, with each statement sent by way of `within`. */
export function tracedConnection(real: Connection, within: <T>(send: () => T) => T): Connection {
  const executeBatch = real.executeBatch?.bind(real)
  const executeWithCommit = real.executeWithCommit?.bind(real)
  let hasLastWrites = false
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
    begin: (options, attempt) => real.begin(options, attempt),
    execute: (statement) => within(() => real.execute(statement)),
    executeBatch: executeBatch && ((statements) => within(() => executeBatch(statements))),
    executeWithCommit(statements) {
      const answer = executeWithCommit?.(statements)
      hasLastWrites = answer !== undefined
      return answer
    },
    commit: () => (hasLastWrites ? within(() => real.commit()) : real.commit()),
    rollback: () => real.rollback(),
    cancel: () => real.cancel(),
    release: (destroy) => real.release(destroy),
  }
}
