import { PropagationError } from 'txscope'
import { beforeEach, expect, test } from 'vitest'
import { barrier, latch } from '#support/latch'
import { errorOf, failure, range } from '../orms/conformance/rig.js'
import { open, tablesOf, tablesSql, type Site } from './site.js'

/** What Drizzle's guides show and its users ask about. */
export function describeHabits(site: Site): void {
  const { accounts, notes } = tablesOf(site)
  const { system, version } = site
  const { eq, sql, TransactionRollbackError } = version.orm
  const noteIds = () => site.column('select id from notes order by id')
  const note = (db, id: number) => db.insert(notes).values({ id, accountId: 1 })
  beforeEach(async () => void (await site.exec(tablesSql)))

  test("tx.rollback() undoes its own transaction, with Drizzle's error, and the scope goes on", async () => {
    const { txm, db } = open(site)
    await txm.run(async () => {
      await note(db, 1)
      const undone = db.transaction(async (own) => {
        await note(own, 2)
        own.rollback()
      })
      expect(await errorOf(undone)).toBeInstanceOf(TransactionRollbackError)
    })
    expect(await noteIds()).toEqual([1])
  })

  test('a write through the root database from within a transaction is undone with it', async () => {
    const { txm, db } = open(site)
    await txm.run(async () => {
      await errorOf(db.transaction(() => note(db, 1).then(() => Promise.reject(failure))))
      await note(db, 2)
    })
    expect(await noteIds()).toEqual([2])
  })

  test('transactions side by side fail alone, on the database and on one handle', async () => {
    const { txm, db } = open(site)
    const three = (on, first: number) =>
      Promise.allSettled(
        range(3).map((index) =>
          on.transaction(async (own) => {
            await note(own, first + index)
            await own.select().from(notes)
            if (index === 2) throw failure
          }),
        ),
      )
    await txm.run(async () => {
      await three(db, 0)
      await db.transaction((own) => three(own, 10))
    })
    expect(await noteIds()).toEqual([1, 3, 11, 13])
  })

  test('outside a scope, concurrent transactions and queries stay apart', async () => {
    const { db } = open(site)
    const written = latch()
    const asked = latch()
    const undone = errorOf(
      db.transaction(async (own) => {
        await note(own, 1)
        written.open()
        await asked.opened
        throw failure
      }),
    )
    await written.opened
    const others = [note(db, 2).execute(), db.transaction((own) => note(own, 3))]
    asked.open()
    await Promise.all([undone, ...others])
    expect(await noteIds()).toEqual([2, 3])
  })

  for (const where of ['inside', 'outside']) {
    test(`${where} a scope, txm.afterCommit in a transaction follows that transaction's work`, async () => {
      const { txm, db } = open(site)
      const ran: number[] = []
      const stored = latch<unknown[]>()
      const write = (on, id: number, andThen: (own) => unknown) =>
        on.transaction(async (own) => {
          await note(own, id)
          await txm.afterCommit(async () => {
            ran.push(id)
            stored.open(await noteIds())
          })
          await andThen(own)
        })
      const fail = () => Promise.reject(failure)
      const work = async () => {
        await errorOf(write(db, 1, fail))
        await write(db, 2, (own) => errorOf(write(own, 3, fail)))
      }
      await (where === 'inside' ? txm.run(work) : work())
      expect([await stored.opened, ran]).toEqual([[2], [2]])
    })
  }

  test("relational queries, joins and $count see the scope's own writes", async () => {
    const tables = { accounts, notes }
    const config = version.isLegacy ? { schema: tables } : { relations: version.orm.defineRelations(tables) }
    const { txm, db } = open(site, config)
    await txm.run(async (tx) => {
      await note(db, 7)
      const row = { id: 7, accountId: 1 }
      expect(await db.query.notes.findFirst()).toEqual(row)
      expect(await db.transaction((own) => own.query.notes.findMany())).toEqual([row])
      expect(await db.$count(notes)).toBe(1)
      const joined = await db.select().from(notes).innerJoin(accounts, eq(accounts.id, notes.accountId))
      expect(joined).toEqual([{ notes: row, accounts: { id: 1, balance: 100 } }])
      tx.setRollbackOnly()
    })
    expect(await db.query.notes.findFirst()).toBeUndefined()
  })

  test('a statement that was prepared once follows each scope and transaction that runs it', async () => {
    const { txm, db } = open(site)
    const insert = db
      .insert(notes)
      .values({ id: sql.placeholder('id'), accountId: 1 })
      .prepare('note')
    await txm.run(async () => {
      await insert.execute({ id: 1 })
      await errorOf(db.transaction(() => insert.execute({ id: 2 }).then(() => Promise.reject(failure))))
    })
    await errorOf(txm.run(() => insert.execute({ id: 3 }).then(() => Promise.reject(failure))))
    expect(await noteIds()).toEqual([1])
  })

  test('a duplicate that is caught around a nested transaction leaves the rest', async () => {
    const { txm, db } = open(site)
    await txm.run(async () => {
      await note(db, 1)
      expect(txm.classify(await errorOf(db.transaction((own) => note(own, 1))))).toBe('unique-violation')
      await note(db, 2)
    })
    expect(await noteIds()).toEqual([1, 2])
  })

  test.runIf(system !== 'sqlite')("select().for('update') keeps two scopes from losing an update", async () => {
    const { txm, db } = open(site)
    const bothBegun = barrier(2)
    const deposit = () =>
      txm.run({ retry: false }, async () => {
        await bothBegun()
        const [{ balance }] = await db.select().from(accounts).where(eq(accounts.id, 1)).for('update')
        await db
          .update(accounts)
          .set({ balance: balance + 1 })
          .where(eq(accounts.id, 1))
      })
    await Promise.all([deposit(), deposit()])
    expect(await site.column('select balance from accounts order by id')).toEqual([102, 100])
  })

  test.runIf(system === 'postgresql')(
    "each transaction reads as its own tenant, and the scope's is back afterwards",
    async () => {
      const { txm, db } = open(site)
      const tenant = async (on) => (await site.raw(on, sql`select current_setting('app.tenant') as name`))[0]?.name
      const as = (name: string) =>
        db.transaction(async (own) => {
          await own.execute(sql`select set_config('app.tenant', ${name}, true)`)
          return tenant(own)
        })
      const seen = await txm.run({ settings: { 'app.tenant': 'scope' } }, async () => [
        ...(await Promise.all([as('a'), as('b'), tenant(db)])),
        await tenant(db),
      ])
      expect(seen).toEqual(['a', 'b', 'scope', 'scope'])
    },
  )

  test.runIf(system === 'mysql')('iterator() allows a write for each row, and can be left early', async () => {
    const { txm, db } = open(site, {}, 1)
    await txm.run({ timeoutMs: 10_000 }, async () => {
      for await (const { id } of db.select().from(accounts).iterator()) await note(db, id)
      for await (const { id } of db.select().from(accounts).iterator()) if (id) break
      await db.transaction(async (own) => {
        for await (const { id } of own.select().from(accounts).iterator()) await note(own, id + 10)
      })
    })
    expect(await noteIds()).toEqual([1, 2, 11, 12])
  })

  test.runIf(system === 'sqlite')('batch() is all or nothing, inside a scope and outside', async () => {
    const { txm, db } = open(site)
    await errorOf(db.batch([note(db, 1), note(db, 1)]))
    await txm.run(async () => {
      await errorOf(db.batch([note(db, 2), note(db, 2)]))
      const results = await db.batch([note(db, 3), note(db, 4).returning(), db.select().from(notes).limit(1)])
      expect(results).toMatchObject([{ changes: 1, lastInsertRowid: 3 }, [{ id: 4 }], [{ id: 3 }]])
    })
    expect(await noteIds()).toEqual([3, 4])
  })

  test.runIf(system === 'sqlite')(
    'outside a scope, a call that would wait for its own transaction is refused',
    async () => {
      const { txm, db } = open(site)
      const hooked = latch()
      await db.transaction(async (own) => {
        await note(own, 1)
        expect(await errorOf(note(db, 2))).toMatchObject({ cause: expect.any(PropagationError) })
        expect(await errorOf(db.transaction(async () => {}))).toBeInstanceOf(PropagationError)
        await txm.afterCommit(() => note(db, 3).finally(hooked.open))
      })
      await hooked.opened
      expect(await noteIds()).toEqual([1, 3])
    },
  )
}
