import { scopedKysely } from '@txscope/kysely'
import { CamelCasePlugin, DeduplicateJoinsPlugin, Kysely, sql, type Dialect, type LogEvent } from 'kysely'
import { test } from 'vitest'
import { expectSameWhenBuffered, type Crate } from '../orms/differential/buffered-programs.js'
import { playerOf, programsOf, type Api } from '../orms/differential/nested-programs.js'
import { expectSameBehaviour, type Trace } from '../orms/differential/same-behaviour.js'
import { allowed } from './allowed.js'
import { collect } from './describe-dialect.js'
import type { System } from './systems.js'

type Client = Kysely<{ stock: { id: number; onHand: number } }>

const all = (db: Client) => db.selectFrom('stock').selectAll().orderBy('id')

const calls: Api<Client>['calls'] = {
  insert: async (db, id, onHand) =>
    (await db.insertInto('stock').values({ id, onHand }).executeTakeFirst()).numInsertedOrUpdatedRows,
  take: (db, id, amount) =>
    db
      .updateTable('stock')
      .set((eb) => ({ onHand: eb('onHand', '-', amount) }))
      .where('id', '=', id)
      .execute(),
  remove: (db, id) => db.deleteFrom('stock').where('id', '=', id).execute(),
  find: (db, id) => all(db).where('id', '=', id).executeTakeFirstOrThrow(),
  stream: (db, id) => collect(all(db).stream(id)),
  together: (db, id, onHand) =>
    Promise.all([db.updateTable('stock').set({ onHand }).where('id', '=', id).execute(), all(db).execute()]),
}

/** Random programs give the same rows, results, errors, log and hook calls as in Kysely's own transaction. */
export function describeDifferential(system: System): void {
  test("random programs behave in a scope as in Kysely's own transaction", { timeout: 300_000 }, async () => {
    const { database } = system
    await database.query('create table stock (id integer primary key, on_hand integer not null check (on_hand >= 0))')
    let trace: Trace
    const log = ({ level, query }: LogEvent): void => {
      if (query.sql.includes('stock')) trace.note([level, query.sql, query.parameters])
    }
    const create = (dialect: Dialect): Client => new Kysely({ dialect, log, plugins: [new CamelCasePlugin()] })
    const txm = system.createManager()
    const plain = create(system.ownDialect())
    const root = scopedKysely(txm, create)
    const api: Api<Client> = {
      txm,
      root,
      calls,
      batches: {},
      forms: {
        plain: (_current, fn) => root.transaction().execute(fn),
        derived: (_current, fn) => root.withPlugin(new DeduplicateJoinsPlugin()).transaction().execute(fn),
        'with a mode': (_current, fn) => root.transaction().setAccessMode('read write').execute(fn),
      },
      isPostgres: system.name === 'postgresql',
      plainTransaction: (fn) => plain.transaction().execute(fn),
      raw: async (db, text) => (await sql.raw(text).execute(db)).rows,
      abortedError: () => Object.assign(new Error(), { name: 'AbortedTransactionError' }),
      listen(given) {
        trace = given
      },
      describeError: (error) => (error.name.endsWith('RollbackOnlyError') ? error.name : (error.code ?? error.name)),
    }
    const subject = {
      txm,
      play: playerOf(api),
      describeError: api.describeError,
      stored: () => database.query('select * from stock order by id'),
      async reset() {
        await database.query('delete from stock')
        await database.query('insert into stock values (1, 10), (2, 5)')
      },
    }
    await expectSameBehaviour(subject, programsOf(api), { runs: 40, allowed })
  })

  test(
    "programs that buffer Kysely's queries do what they do awaited in its own transaction",
    { timeout: 300_000 },
    async () => {
      const create = (dialect: Dialect) => new Kysely<{ crates: Crate }>({ dialect, plugins: [new CamelCasePlugin()] })
      const txm = system.createManager()
      const [root, plain] = [scopedKysely(txm, create), create(system.ownDialect())]
      // Kysely converts nothing, and SQLite takes neither a date nor a boolean.
      const rowOf = ({ contents, ...crate }: Crate) => ({
        ...crate,
        contents: JSON.stringify(contents),
        ...(system.name === 'sqlite' && { isOpen: Number(crate.isOpen), packedAt: crate.packedAt.getTime() }),
      })
      let plainHandle: unknown
      let savepoints = 0
      await expectSameWhenBuffered({
        txm,
        root,
        plain,
        writes: {
          insert: (db, crate) => db.insertInto('crates').values(rowOf(crate)),
          lighten: (db, { id, weight }) =>
            db
              .updateTable('crates')
              .set((eb) => ({ weight: eb('weight', '-', weight) }))
              .where('id', '=', id),
          replace: (db, crate) => db.updateTable('crates').set(rowOf(crate)).where('id', '=', crate.id),
          remove: (db, { id }) => db.deleteFrom('crates').where('id', '=', id),
        },
        execute: (query) => query.execute(),
        read: (db) => db.selectFrom('crates').selectAll().orderBy('id').execute(),
        // Kysely's transactions do not nest.
        async transaction(db, fn) {
          if (db === plain) {
            return plain.transaction().execute((own) => {
              plainHandle = own
              return fn(own)
            })
          }
          if (db !== plainHandle) return root.transaction().execute(fn)
          const name = sql.raw(`by_hand_${savepoints++}`)
          await sql`savepoint ${name}`.execute(db)
          return fn(db).catch(async (error) => {
            await sql`rollback to savepoint ${name}`.execute(db)
            throw error
          })
        },
        query: (text) => system.database.query(text),
      })
    },
  )
}
