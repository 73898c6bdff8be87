import { setImmediate } from 'node:timers/promises'
import { beforeEach } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'

/** A database with an empty `notes` table and ten accounts of 100, made anew for each test. */
export async function useLedger() {
  const database = await useDatabase()
  await database.query(`
    create table notes (text text primary key);
    create table accounts (id int primary key, balance int not null, version int not null default 1);
    create function fail(code text) returns void language plpgsql as
      $$ begin raise exception 'forced failure' using errcode = code; end $$`)
  beforeEach(async () => {
    await database.query(
      `delete from notes; delete from accounts; insert into accounts select generate_series(1, 10), 100`,
    )
  })

  return {
    database,
    /** A manager, with a `note` that writes through its pool and so needs no handle. */
    manager(options?: Parameters<typeof createManager>[1]) {
      const txm = createManager(database, options)
      return {
        txm,
        note: (text: string) => txm.pool.query('insert into notes values ($1)', [text]),
        /** Has the server raise this SQLSTATE. */
        fail: (code: string) => txm.pool.query('select fail($1)', [code]),
        value: async (sql: string) => Object.values((await txm.pool.query(sql)).rows[0])[0],
      }
    },
    /** What has been committed, read from a second connection. */
    notes: () => database.column<string>('select text from notes order by text'),
    balance: (id: number) => database.value<number>('select balance from accounts where id = $1', [id]),
    /** A second connection that holds these accounts until it commits or the test ends. */
    async holdAccounts(...ids: number[]) {
      const rival = await database.connect()
      await rival.query('begin')
      await rival.query('select from accounts where id = any($1) for update', [ids])
      return rival
    },
  }
}

/** What `promise` rejects with. It fails the test by resolving. */
export function failureOf(promise: Promise<unknown>) {
  return promise.then(
    (value) => Promise.reject(new Error(`Expected a rejection, but got ${String(value)}.`)),
    (error) => error,
  )
}

export const never = () => new Promise<never>(() => {})

/** Lets the event loop turn, so that whatever needs no server has happened. */
export async function turns(count = 5) {
  while (count-- > 0) await setImmediate()
}
