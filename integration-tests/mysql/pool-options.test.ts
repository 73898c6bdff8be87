import { mysqlDriver } from '@txscope/mysql'
import { conformanceCases } from '@txscope/testing/conformance'
import { rowLock, VersionConflictError } from 'txscope'
import { describe, expect, test } from 'vitest'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { mysqlTarget } from './conformance-target.js'

const database = await useMariadb()

/** Between them, every option of mysql2 that changes a statement or a result. `queryFormat` is refused. */
const POOLS = {
  'shapes and numbers': {
    rowsAsArray: true,
    nestTables: '_',
    dateStrings: true,
    supportBigNumbers: true,
    bigNumberStrings: true,
    decimalNumbers: true,
    jsonStrings: true,
    timezone: '+05:30',
    charset: 'latin1',
    namedPlaceholders: true,
    stringifyObjects: true,
    flags: ['-FOUND_ROWS', '-IGNORE_SPACE', 'MULTI_STATEMENTS'],
    sqlMode: 'ANSI,NO_BACKSLASH_ESCAPES,TRADITIONAL,PAD_CHAR_TO_FULL_LENGTH,HIGH_NOT_PRECEDENCE',
  },
  'a typeCast function': {
    typeCast(field, next) {
      if (/BLOB/.test(field.type) || field.name.startsWith('txscope')) return `<${field.string('latin1')}>`
      return next()
    },
    nestTables: true,
    multipleStatements: true,
    flags: ['-MULTI_STATEMENTS'],
    maxPreparedStatements: 1,
    disableEval: true,
    resetOnRelease: true,
    compress: true,
    sqlMode: 'ANSI_QUOTES',
  },
  'no typeCast': {
    typeCast: false,
    charset: 'binary',
    pipelining: true,
    sqlMode: '',
    mariadbSqlMode: 'ORACLE,EMPTY_STRING_IS_NULL,SIMULTANEOUS_ASSIGNMENT',
  },
}

/** The cases that expect the user's own statements to be parsed, decoded or counted in the default way. */
const USERS_OWN = {
  'shapes and numbers': /rowCount is the rows/,
  'a typeCast function': /a setting holds in its scope/,
  'no typeCast': /a parameter stays data|a key may be text|outside a scope an ORM's own/,
}
/** These wait for the server's clocks and locks, and read nothing that the other cases do not. */
const SLOW = /^anomalies|TimeoutMs/

function poolWith({ sqlMode, mariadbSqlMode = sqlMode, ...options }, more = {}) {
  const pool = database.pool({ ...options, ...more })
  pool.pool.on('connection', (connection) =>
    connection.query(`set sql_mode = '${sqlMode}' /*M! , sql_mode = '${mariadbSqlMode}' */`),
  )
  return pool
}

describe.skipIf(mariadb.missing).each(Object.entries(POOLS))(
  mariadb.title('a MySQL pool with %s'),
  (label, options) => {
    const open = async (connectionLimit) => ({ driver: mysqlDriver(poolWith(options, { connectionLimit })) })
    const cases = conformanceCases({ ...mysqlTarget(database), open, openThroughRelay: undefined })
    for (const { name, run } of cases) if (!SLOW.test(name) && !USERS_OWN[label].test(name)) test(name, run)

    test("txscope's own statements are decoded and counted as on a plain pool", async () => {
      await database.query("drop table if exists own; create table own (b blob); insert into own values ('Zoë')")
      const connection = await mysqlDriver(poolWith(options)).connect(() => {})
      const { rowCount } = await connection.execute({ sql: 'update own set b = b', isInternal: true })
      const { rows } = await connection.execute({ sql: 'select b from own', isInternal: true })
      connection.release(false)
      expect([rowCount, rows]).toEqual([1, [{ b: Buffer.from('Zoë') }]])
    })

    test('a version is read exactly, a key replays, and prepared transactions are listed', async () => {
      await database.query(`
      drop table if exists counted; create table counted (id int primary key, version bigint);
      insert into counted values (1, 9007199254740993), (2, 1)`)
      const pool = poolWith(options)
      const txm = createMariadbManager(database, { pool })
      await txm.migrate()
      const call = () =>
        txm.run(
          { name: 'count', idempotencyKey: `${label} 💸`, locks: [rowLock('counted', [2, 1], { required: true })] },
          async (tx) => {
            for (const id of [1, 2])
              await tx.modifyVersioned({ table: 'counted', where: { id } }, (row) => ({ version: row.version }))
            const stale = tx.deleteVersioned({ table: 'counted', where: { id: 1 }, version: 9007199254740993n })
            await expect(stale).rejects.toThrow(VersionConflictError)
            return 'Zoë 💸'
          },
        )
      expect([await call(), await call()]).toEqual(['Zoë 💸', 'Zoë 💸'])
      expect(await database.column('select concat(version) from counted order by id')).toEqual([
        '9007199254740994',
        '2',
      ])

      const globalId = `${database.name} Zoë 💸`
      const connection = await mysqlDriver(pool).connect(() => {})
      connection.begin({ globalId })
      await connection.execute({ sql: 'delete from counted' })
      await connection.twoPhase.prepare()
      const listed = await connection.twoPhase.list()
      await connection.twoPhase.finish(globalId, 'rollback')
      connection.release(false)
      expect(listed).toEqual([globalId])
    })

    test("the user's own statements, and locked rows, are decoded as without txscope", async () => {
      await database.query(`
      drop table if exists typed; create table typed (id int primary key, b blob, j json, d datetime, n decimal(5, 2), big bigint);
      insert into typed values (1, 'Zoë', '{"a": 1}', '2024-01-01', 1.5, 9007199254740993)`)
      const pool = poolWith(options)
      const txm = createMariadbManager(database, { pool })
      const sql = 'select * from typed where id = ?'
      const [queried, executed] = [(await pool.query(sql, [1]))[0], (await pool.execute(sql, [1]))[0]]
      const [asObjects] = await pool.query({ sql, rowsAsArray: false, nestTables: false }, [1])
      await txm.run({ locks: [rowLock('typed', [1])] }, async (tx) => {
        expect([(await txm.pool.query(sql, [1]))[0], (await txm.pool.execute(sql, [1]))[0]]).toEqual([
          queried,
          executed,
        ])
        const claimed = await tx.claim({ table: 'typed', limit: 1 })
        expect([tx.locked[0], claimed, (await tx.query(sql, [1])).rows]).toEqual(Array(3).fill(asObjects))
      })
    })
  },
)
