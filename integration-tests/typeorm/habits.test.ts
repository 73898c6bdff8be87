import { RowNotFoundError, TransactionClosedError, VersionConflictError } from 'txscope'
import type { EntitySubscriberInterface, QueryRunner } from 'typeorm'
import { describe, expect, test } from 'vitest'
import { barrier } from '#support/latch'
import { errorOf, failure, range } from '../orms/conformance/rig.js'
import { useShop } from './shop.js'
import { describeTargets } from './targets.js'

await describeTargets((target) => {
  const { system, database } = target
  const open = useShop(target)
  const names = () => database.column('select name from accounts order by id')
  const balances = () => database.column('select balance from accounts order by id')
  const fail = () => Promise.reject(failure)

  describe('locks', () => {
    const locking = { where: { id: 1 }, lock: { mode: 'pessimistic_write' } } as const

    test.skipIf(system === 'sqlite')(
      'a lock mode works in a scope, and still needs a transaction outside',
      async () => {
        const { txm, accounts } = await open()
        const builtOutside = accounts.createQueryBuilder().setLock('pessimistic_write').where({ id: 2 })
        await txm.run(async () => {
          await accounts.findOne(locking)
          expect(await database.column('select id from accounts for update skip locked')).toEqual([2])
          await builtOutside.getOne()
          expect(await database.column('select id from accounts for update skip locked')).toEqual([])
        })
        await expect(accounts.findOne(locking)).rejects.toThrow('An open transaction is required')
      },
    )

    test.skipIf(system === 'sqlite')('lock, change and save() loses no update', async () => {
      const { txm, accounts } = await open({ poolSize: 4 })
      const deposit = async () => {
        const account = await accounts.findOneOrFail(locking)
        account.balance += 1
        await accounts.save(account)
      }
      await Promise.all(range(10).map(() => txm.run(deposit)))
      expect(await balances()).toEqual([110, 100])
    })
  })

  describe('save()', () => {
    test('takes no savepoint in a scope, and has its own transaction outside', async () => {
      const sent: string[] = []
      const { txm, accounts } = await open({ subscriber: { beforeQuery: ({ query }) => void sent.push(query) } })
      const control = () => sent.splice(0).filter((sql) => /^(start|begin|savepoint|commit)/i.test(sql))
      await txm.run(async () => {
        for (const id of range(100)) await accounts.save({ name: `n${id}`, balance: id })
      })
      expect(control()).toEqual([])
      await accounts.save({ name: 'Cy', balance: 0 })
      expect(control()).toHaveLength(2)
      expect(await names()).toHaveLength(103)
    })

    test.for([0, 1])("of several at once, the caller hears the duplicate's error (at %i)", async (position) => {
      const { txm, accounts } = await open()
      const rows = [{ name: 'Cy', balance: 0 }].toSpliced(position, 0, { name: 'Ann', balance: 0 })
      const error = await errorOf(txm.run(() => Promise.all(rows.map((row) => accounts.save(row)))))
      expect(error).toBeInstanceOf(target.typeorm.QueryFailedError)
      expect(txm.classify(error)).toBe('unique-violation')
      expect(await names()).toEqual(['Ann', 'Bob'])
    })

    test('with cascades and chunks is undone with the scope', async () => {
      const { txm, accounts } = await open()
      const rows = () => range(4).map((id) => ({ name: `n${id}`, balance: 0, orders: [{ item: 'tea' }] }))
      await expect(txm.run(() => accounts.save(rows(), { chunk: 3 }).then(fail))).rejects.toBe(failure)
      expect(await database.column('select item from orders')).toEqual([])
      await txm.run(() => accounts.save(rows(), { chunk: 3 }))
      expect(await database.column('select item from orders where account_id is not null')).toHaveLength(4)
    })
  })

  describe('@VersionColumn', () => {
    test.for(['in a scope', 'outside'])('%s, the second save() from one version is a conflict', async (where) => {
      const { txm, accounts } = await open()
      const [first, second] = [await accounts.findOneByOrFail({ id: 1 }), await accounts.findOneByOrFail({ id: 1 })]
      const save = (account: object) =>
        where === 'outside' ? accounts.save(account) : txm.run(() => accounts.save(account, { listeners: false }))
      await save(Object.assign(first, { balance: 1 }))
      await save(Object.assign(first, { balance: 2 }))
      const error = await errorOf(save(Object.assign(second, { balance: 3 })))
      expect(error).toBeInstanceOf(VersionConflictError)
      expect(error).toMatchObject({ table: 'accounts', expected: 1, actual: 3 })
      expect(await database.query('select balance, row_version from accounts where id = 1')).toEqual([
        { balance: 2, row_version: 3 },
      ])
    })

    test.skipIf(system === 'sqlite')('of two that have both read the row before their UPDATE, one wins', async () => {
      const { txm, accounts } = await open({ poolSize: 2, subscriber: { beforeUpdate: barrier(2) } })
      const save = (balance: number) => txm.run(() => accounts.save({ id: 1, version: 1, balance }))
      const results = await Promise.allSettled([save(1), save(2)])
      expect(results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []))).toEqual([
        expect.objectContaining({ name: 'VersionConflictError', expected: 1, actual: 2 }),
      ])
      expect(await balances()).toEqual([results[0].status === 'fulfilled' ? 1 : 2, 100])
    })

    test('a row that is deleted between the read and the UPDATE is a RowNotFoundError', async () => {
      const subscriber: EntitySubscriberInterface = {
        beforeUpdate: ({ manager }) => manager.query('delete from accounts where id = 1'),
      }
      const { accounts } = await open({ subscriber })
      await expect(accounts.save({ id: 1, version: 1, balance: 5 })).rejects.toThrow(RowNotFoundError)
    })

    test('two copies of one row in one save() are a conflict, as in a transfer to the same account', async () => {
      const { txm, accounts } = await open()
      const copies = [90, 110].map((balance) => ({ id: 1, version: 1, balance }))
      await expect(txm.run(() => accounts.save(copies))).rejects.toThrow(VersionConflictError)
      expect(await balances()).toEqual([100, 100])
    })

    test('an entity without its version, and update(), are not checked', async () => {
      const { accounts } = await open()
      await accounts.save({ id: 1, balance: 5 })
      await accounts.update(1, { balance: 6 })
      expect(await database.column('select row_version from accounts where id = 1')).toEqual([3])
    })
  })

  describe('a query runner', () => {
    async function byHand(runner: QueryRunner, name: string, fails: boolean): Promise<void> {
      await runner.connect()
      await runner.startTransaction()
      try {
        await runner.manager.save('Account', { name, balance: 0 })
        if (fails) throw failure
        await runner.commitTransaction()
      } catch {
        // The usual clean-up asks the runner.
      } finally {
        if (runner.isTransactionActive) await runner.rollbackTransaction()
        await runner.release()
      }
    }

    test.for([false, true])('commits and rolls back by hand in a scope (subscriber: %s)', async (isHeard) => {
      let commits = 0
      const subscriber = { afterTransactionCommit: () => void commits++ }
      const { txm, source } = await open(isHeard ? { subscriber } : {})
      await txm.run(async () => {
        await byHand(source.createQueryRunner(), 'Cy', true)
        await byHand(source.createQueryRunner(), 'Di', false)
        expect(commits).toBe(0)
      })
      expect(await names()).toEqual(['Ann', 'Bob', 'Di'])
      expect(commits).toBe(isHeard ? 1 : 0)
    })

    test.skipIf(system === 'sqlite')('can lock in the scope after its own transaction has ended', async () => {
      const { txm, source, Accounts } = await open()
      await txm.run(async () => {
        const runner = source.createQueryRunner()
        const lock = { mode: 'pessimistic_write' } as const
        for (const end of ['commitTransaction', 'rollbackTransaction'] as const) {
          await runner.startTransaction()
          await runner[end]()
          const ann = await runner.manager.findOneOrFail(Accounts, { where: { id: 1 }, lock })
          await runner.manager.save(Accounts, { ...ann, balance: ann.balance + 1 })
        }
        await runner.release()
      })
      expect(await balances()).toEqual([102, 100])
    })

    test('refuses to roll back a transaction that it never began', async () => {
      const { txm, source } = await open()
      await txm.run(async () => {
        const runner = source.createQueryRunner()
        expect(runner.isTransactionActive).toBe(true)
        await expect(runner.rollbackTransaction()).rejects.toThrow(target.typeorm.TransactionNotStartedError)
        await runner.release()
      })
    })
  })

  describe('transaction()', () => {
    test('of two side by side in a scope, one fails alone, also through the root client', async () => {
      const { txm, source, accounts } = await open()
      await txm.run(() =>
        Promise.allSettled([
          source.transaction(() => accounts.save({ name: 'Cy', balance: 0 }).then(fail)),
          source.transaction((own) => own.withRepository(accounts).save({ name: 'Di', balance: 0 })),
        ]),
      )
      expect(await names()).toEqual(['Ann', 'Bob', 'Di'])
    })

    test('outside a scope, txm.afterCommit in it waits for its COMMIT', async () => {
      const { txm, source } = await open()
      const ran: string[] = []
      const hooked = (name: string) =>
        source.transaction(async () => {
          txm.afterCommit(() => ran.push(name))
          if (name === 'undone') throw failure
        })
      await expect(hooked('undone')).rejects.toBe(failure)
      await hooked('kept')
      await expect.poll(() => ran).toEqual(['kept'])
    })

    test.runIf(system === 'postgresql')('a local setting ends with it', async () => {
      const { txm, source } = await open()
      const show = `select current_setting('app.tenant') as tenant`
      const as = (tenant: string) =>
        source.transaction(async (own) => {
          await own.query(`select set_config('app.tenant', $1, true)`, [tenant])
          return own.query(show)
        })
      const seen = await txm.run({ settings: { 'app.tenant': 'scope' } }, async () => [
        ...(await Promise.all([as('a'), as('b')])),
        await source.query(show),
      ])
      expect(seen.flat()).toEqual([{ tenant: 'a' }, { tenant: 'b' }, { tenant: 'scope' }])
    })

    test.runIf(system === 'postgresql').for([false, true])(
      'the root client is not under its local settings (subscriber: %s)',
      async (isHeard) => {
        const { txm, source, accounts } = await open(isHeard ? { subscriber: { afterTransactionCommit() {} } } : {})
        const query = () => accounts.createQueryBuilder().select(`current_setting('app.tenant')`, 'tenant').getRawOne()
        const seen = await txm.run({ settings: { 'app.tenant': 'scope' } }, () =>
          source.transaction((own) => own.query(`set local app.tenant = 'own'`).then(query)),
        )
        expect(seen).toEqual({ tenant: 'scope' })
      },
    )

    test.runIf(system === 'sqlite')(
      "outside a scope the root client is part of it, as with TypeORM's driver",
      async () => {
        const { source, accounts } = await open()
        const work = (name: string) => accounts.save({ name, balance: 0 }).then(() => accounts.count())
        await expect(source.transaction(() => work('Cy').then(fail))).rejects.toBe(failure)
        expect(await source.transaction(() => work('Di'))).toBe(3)
        expect(await names()).toEqual(['Ann', 'Bob', 'Di'])
      },
    )
  })

  describe('subscribers', () => {
    /** The usual way to publish events: gather them on the runner, and send them after COMMIT. */
    function publisher() {
      const published: unknown[] = []
      const subscriber: EntitySubscriberInterface = {
        afterInsert({ queryRunner, entity }) {
          queryRunner.data.names = [...(queryRunner.data.names ?? []), entity.name]
        },
        async afterTransactionCommit({ queryRunner, manager }) {
          const committed = await names()
          for (const name of queryRunner.data.names?.splice(0) ?? []) {
            published.push([name, committed.includes(name), await manager.countBy('Account', { name })])
          }
        },
      }
      return { published, subscriber }
    }

    test('hear of a commit only after the real one, and never for work that was undone', async () => {
      const { published, subscriber } = publisher()
      const { txm, source, accounts } = await open({ subscriber })
      const add = (name: string) => accounts.save({ name, balance: 0 })
      await errorOf(txm.run(() => source.transaction(() => add('Cy')).then(fail)))
      await txm.run(async (tx) => {
        await add('Di')
        await errorOf(tx.savepoint(() => add('Ed').then(fail)))
        await errorOf(source.transaction(() => add('Flo').then(fail)))
        await source.transaction((own) => own.transaction(() => accounts.insert({ name: 'Gus', balance: 0 })))
        expect(published).toEqual([])
      })
      expect(published).toEqual([
        ['Di', true, 1],
        ['Gus', true, 1],
      ])
    })

    test.runIf(system === 'postgresql')(
      "set a tenant at the start, ahead of the scope's first statements",
      async () => {
        const subscriber: EntitySubscriberInterface = {
          async afterTransactionStart({ queryRunner, connection }) {
            await connection.query('select 1')
            await queryRunner.query(`set local app.tenant = 'acme'`)
          },
        }
        const { txm, source, accounts } = await open({ subscriber })
        const tenant = `current_setting('app.tenant', true)`
        const [[row], count] = await txm.run(() =>
          Promise.all([
            source.query(`select ${tenant} as tenant`),
            accounts.createQueryBuilder().where(`${tenant} = 'acme'`).getCount(),
          ]),
        )
        expect([row, count]).toEqual([{ tenant: 'acme' }, 2])
      },
    )

    test('can write before COMMIT, and stop it', async () => {
      let refuses = true
      const subscriber: EntitySubscriberInterface = {
        async beforeTransactionCommit({ manager }) {
          await manager.insert('Order', { item: 'audit' })
          if (refuses) throw failure
        },
      }
      const { txm, accounts } = await open({ subscriber })
      const run = () => txm.run(() => accounts.save({ name: 'Cy', balance: 0 }))
      await expect(run()).rejects.toBe(failure)
      refuses = false
      await run()
      expect(await database.column('select item from orders')).toEqual(['audit'])
    })

    test("hear of the commit after the scope's own beforeCommit hooks", async () => {
      const queue: string[] = []
      const subscriber: EntitySubscriberInterface = {
        afterInsert: ({ entity }) => void (entity.name && queue.push(entity.name)),
        async beforeTransactionCommit({ manager }) {
          for (const item of queue.splice(0)) await manager.insert('Order', { item })
        },
      }
      const { txm, accounts } = await open({ subscriber })
      await txm.run(async (tx) => {
        await tx.savepoint(() => accounts.save({ name: 'Cy', balance: 0 }))
        await accounts.save({ name: 'Di', balance: 0 })
        tx.beforeCommit(() => accounts.save({ name: 'Ed', balance: 0 }))
      })
      expect(await database.column('select item from orders order by item')).toEqual(['Cy', 'Di', 'Ed'])
    })

    test('of entities alone have one data for each transaction', async () => {
      const subscriber: EntitySubscriberInterface = {
        beforeInsert({ entity, queryRunner: { data } }) {
          entity.balance = data.count = (data.count ?? 0) + 1
        },
      }
      const { txm, accounts } = await open({ subscriber })
      await txm.run(async () => {
        await accounts.save({ name: 'Cy' })
        await accounts.insert({ name: 'Di' })
      })
      await txm.run(() => accounts.save({ name: 'Ed' }))
      expect(await balances()).toEqual([100, 100, 1, 2, 1])
    })

    test("get save()'s data, and a txm.afterCommit of theirs follows save()'s own transaction", async () => {
      const ran: unknown[] = []
      const { txm, source, accounts } = await open()
      source.subscribers.push({
        afterTransactionRollback() {},
        beforeInsert({ queryRunner: { data } }) {
          txm.afterCommit(() => ran.push(data.user))
        },
      })
      await errorOf(accounts.save({ name: 'Ann', balance: 0 }, { data: { user: 'undone' } }))
      await accounts.save({ name: 'Cy', balance: 0 }, { data: { user: 'outside' } })
      await txm.run(() => accounts.save({ name: 'Di', balance: 0 }, { data: { user: 'inside' } }))
      expect(ran).toEqual(['outside', 'inside'])
    })

    test('let no late statement through', async () => {
      const { txm, accounts } = await open({ subscriber: { afterTransactionCommit() {} } })
      const { late } = await txm.run(async () => {
        await accounts.count()
        const ended = new Promise<void>((resolve) => txm.afterCommit(resolve))
        return { late: errorOf(ended.then(() => accounts.save({ name: 'Cy', balance: 0 }))) }
      })
      const error = await late
      expect((error as { driverError?: unknown }).driverError ?? error).toBeInstanceOf(TransactionClosedError)
      expect(await names()).toEqual(['Ann', 'Bob'])
    })
  })

  test.skipIf(system === 'sqlite')('a write for each row of a stream works', async () => {
    const { txm, accounts, orders } = await open()
    await accounts.insert(range(250).map((id) => ({ name: `n${id}`, balance: 0 })))
    await txm.run({ timeoutMs: 10_000 }, async () => {
      const stream = await accounts.createQueryBuilder('account').select('account.name', 'name').stream()
      for await (const { name } of stream) await orders.insert({ item: name })
    })
    expect(await database.column('select id from orders')).toHaveLength(252)
  })

  test("an active record, and a custom repository, use the scope's transaction", async () => {
    class Person extends target.typeorm.BaseEntity {}
    const columns = { id: { type: 'integer', primary: true }, balance: { type: 'integer' } } as const
    const People = new target.typeorm.EntitySchema({ name: 'Person', target: Person, tableName: 'accounts', columns })
    const { txm, source } = await open({ options: { entities: [People] } })
    const custom = source.getRepository(People).extend({
      empty(id: number) {
        return this.update(id, { balance: 0 })
      },
    })
    const work = async () => {
      await Object.assign(new Person(), { id: 1, balance: 7 }).save()
      await custom.empty(2)
    }
    await errorOf(txm.run(() => work().then(fail)))
    expect(await balances()).toEqual([100, 100])
    await txm.run(work)
    expect(await balances()).toEqual([7, 0])
  })

  test('migrations run in their own transactions', async () => {
    const insert = (name: string) => `insert into orders (item) values ('${name}')`
    class Seed1700000000000 {
      up = (runner: QueryRunner) => runner.query(insert('kept'))
    }
    class Broken1700000000001 {
      up = (runner: QueryRunner) => runner.query(insert('undone')).then(fail)
    }
    await target.exec('drop table if exists migrations')
    const logger = { logQuery() {}, logMigration() {}, logSchemaBuild() {} }
    const { source } = await open({ options: { migrations: [Seed1700000000000, Broken1700000000001], logger } })
    await expect(source.runMigrations({ transaction: 'each' })).rejects.toBe(failure)
    expect(await database.column('select item from orders')).toEqual(['kept'])
  })
})
