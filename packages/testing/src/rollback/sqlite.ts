import type { Base, Emulation, System } from './emulation.js'

export const sqlite: System = {
  syntax: {
    stringQuotes: "'",
    nameQuotes: '"`[',
    unclosedComments: true,
    skipsByteOrderMark: true,
    bodyOpener: 'begin',
    transactionNames: true,
  },
  opening: 'SELECT 1',
  emulate,
}

function emulate({ connection }: Base, name: string): Emulation {
  const send = (sql: string): Promise<unknown> => connection.execute({ sql })
  let isOutermost = false

  async function end(): Promise<void> {
    if (isOutermost) await send('PRAGMA defer_foreign_keys = OFF')
    await send(`RELEASE SAVEPOINT ${name}`)
  }

  return {
    async begin({ deferConstraints }, outer) {
      isOutermost = !outer
      await send(`SAVEPOINT ${name}`)
      if (deferConstraints === true) await send('PRAGMA defer_foreign_keys = ON')
    },
    async execute(statement, readOnly) {
      if (!readOnly) return connection.execute(statement)
      await send('PRAGMA query_only = ON')
      try {
        return await connection.execute(statement)
      } finally {
        await send('PRAGMA query_only = OFF')
      }
    },
    commit: end,
    rollBack: () => send(`ROLLBACK TO SAVEPOINT ${name}`).then(end),
  }
}
