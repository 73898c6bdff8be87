import mysql from 'mysql2'
import { CommitUnknownError } from 'txscope'
import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const database = await useMariadb()
const entries = () => database.column('select id from entries order by id')
const failure = new Error('no')

describe.skipIf(mariadb.missing)(mariadb.title("what a MySQL pool's connections may be like"), () => {
  beforeAll(() => database.query('create table entries (id int primary key)'))
  beforeEach(() => database.query('delete from entries'))

  test.each([
    ['the option', () => ({ multipleStatements: true })],
    ['a list of flags', () => ({ flags: ['MULTI_STATEMENTS'] })],
    ['flags in a string', () => ({ flags: '-found_rows, multi_statements' })],
    ['flags in the URL', () => ({ uri: `${database.url}?flags=MULTI_STATEMENTS` })],
    ['an option in the URL that is not quite true', () => ({ uri: `${database.url}?multipleStatements=1` })],
  ])('a COMMIT among several statements is noticed, when they are allowed by %s', async (_, options) => {
    const txm = createMariadbManager(database, { pool: options() })
    const rest = '; commit; start transaction'
    const ways = [
      (tx) => tx.query(`insert into entries values (1)${rest}`),
      () => txm.pool.query('insert into entries values ?', [mysql.raw(`(2)${rest}`)]),
    ]
    for (const send of ways) {
      const run = txm.run((tx) => send(tx).then(() => Promise.reject(failure)))
      await expect(run).rejects.toThrow(CommitUnknownError)
    }
    expect(await entries()).toEqual([1, 2])
  })

  test('a connection that its pool resets is read anew', async () => {
    const pool = database.pool({ connectionLimit: 1, resetOnRelease: true })
    pool.pool.on('connection', (connection) => connection.query("set sql_mode = 'ANSI_QUOTES'"))
    const txm = createMariadbManager(database, { pool })
    await txm.run((tx) => tx.query('select 1'))
    // Under ANSI_QUOTES the backslash would end a name, and what follows would be a DELETE.
    const sql = 'select "\\"; delete from entries; -- " as text'
    const read = await txm.run(() => txm.run({ readOnly: true }, (tx) => tx.query(sql)))
    expect(read.rows).toEqual([{ text: '"; delete from entries; -- ' }])
  })

  test.each([
    ['wait_timeout', 1, () => {}],
    ['KILL', 28_800, (id) => database.query('kill ?', [id])],
  ])('a scope is retried if %s has ended its idle connection unnoticed', async (_, seconds, end) => {
    const pool = database.pool({ connectionLimit: 1 })
    const txm = createMariadbManager(database, { pool })
    await txm.run((tx) => tx.query('select 1'))
    const idle = await pool.getConnection()
    await idle.query('set wait_timeout = ?', [seconds])
    // As in a process that was frozen, nothing is read before the next statement is sent.
    idle.pause()
    idle.release()
    await end(idle.threadId)
    await database.untilGone(idle.threadId)
    pool.pool.once('acquire', () => setImmediate(() => idle.connection.resume()))

    await txm.run((tx) => tx.query('insert into entries values (1)'))
    expect(await entries()).toEqual([1])
  })
})
