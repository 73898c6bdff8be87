import type { BeginOptions } from 'txscope/driver'
import { adjust, type Base, type Emulation, type System } from './emulation.js'

export const mysql: System = {
  syntax: {
    stringQuotes: `'"`,
    nameQuotes: '`',
    backslashEscapes: true,
    hashComments: true,
    bodyOpener: 'begin',
    codeMarks: ['!', 'M!'],
    // The server's version is not known, and a COMMIT must not get past.
    runsComment: () => true,
  },
  opening: 'DO 0',
  cancelSql: (sessionId) => `KILL QUERY ${sessionId}`,
  emulate,
}

/** MySQL cannot make a running transaction read-only, and a rollback undoes no variable. */
function emulate({ driver, connection }: Base, name: string): Emulation {
  const send = (sql: string, params?: unknown[]): Promise<unknown> => connection.execute({ sql, params })
  const restores: string[] = []
  let options: BeginOptions = {}

  async function end(): Promise<void> {
    for (const sql of restores.splice(0)) await send(sql)
    await adjust(driver, (statement) => connection.execute(statement), options, true)
    await send(`RELEASE SAVEPOINT ${name}`)
  }

  return {
    async begin(asked) {
      options = asked
      await send(`SAVEPOINT ${name}`)
      for (const [setting, value] of Object.entries(options.settings ?? {})) {
        const variable = (setting.includes('.') ? '@' : '@@SESSION.') + driver.dialect.quote(setting)
        const kept = `@${name}_${restores.length}`
        await send(`SET ${kept} = ${variable}, ${variable} = ?`, [value])
        restores.push(`SET ${variable} = ${kept}, ${kept} = NULL`)
      }
      await adjust(driver, (statement) => connection.execute(statement), options)
    },
    execute: (statement) => connection.execute(statement),
    commit: end,
    rollBack: () => send(`ROLLBACK TO SAVEPOINT ${name}`).then(end),
  }
}
