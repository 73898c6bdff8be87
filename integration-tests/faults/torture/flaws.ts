import type { Connection, Interceptor, Outcome } from 'txscope/driver'

/** Ways to break the engine on purpose, each of which the checker must catch. */
export const FLAWS = {
  'takes a lost COMMIT for a commit': guessing(() => ({ status: 'committed' })),
  'takes a lost COMMIT for a rollback': guessing((cause) => ({ status: 'rolled-back', cause })),

  'commits in place of rolling back': altering((connection) => {
    connection.rollback = async () => void (await connection.commit())
  }),

  'drops the writes that go with COMMIT': altering((connection) => {
    connection.executeWithCommit = (statements) => Promise.allSettled(statements.map(() => ({ rows: [], rowCount: 0 })))
  }),

  'forgets its keys': rewriting((sql) => sql.replace('SET token = stored.token', 'SET token = excluded.token')),
  'keeps a savepoint that threw': rewriting((sql) => sql.replace(/^ROLLBACK TO .*/, 'SELECT')),
  'takes no row locks': rewriting((sql) => sql.replace(/FOR NO KEY UPDATE.*/, '')),
} satisfies Record<string, Interceptor>

export type Flaw = keyof typeof FLAWS

/** An interceptor that may replace the methods of each connection that is checked out. */
export function altering(alter: (connection: Connection) => void): Interceptor {
  return {
    async connect(_attempt, next) {
      const connection = await next()
      alter(connection)
      return connection
    },
  }
}

function guessing(guess: (cause: unknown) => Outcome): Interceptor {
  return altering((connection) => {
    const commit = connection.commit.bind(connection)
    connection.commit = () =>
      commit().then((outcome) => (outcome.status === 'unknown' ? guess(outcome.cause) : outcome))
  })
}

function rewriting(rewrite: (sql: string) => string): Interceptor {
  return altering((connection) => {
    const execute = connection.execute.bind(connection)
    connection.execute = (statement) => execute({ ...statement, sql: rewrite(statement.sql) })
    connection.executeBatch = undefined
  })
}
