import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { pgDriver as currentPgDriver } from '@txscope/pg'
import express from 'express'
import Fastify from 'fastify'
import { Kysely } from 'kysely'
import { createTransactionManager, TransactionError, VersionConflictError } from 'txscope'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { PrismaClient } from '#prisma/postgres'
import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import { tables } from '../prisma/tables.js'
import { useReleasedTree } from './released-tree.js'
import { releases } from './releases.js'
import { serve } from './serve.js'

const database = await useDatabase()
await database.query(tables.postgres)

const failure = new Error('The test gave up on purpose.')
const balances = () => database.column('select balance from accounts order by id')
const deposit = (txm, id, amount) =>
  txm.pool.query('update accounts set balance = balance + $2 where id = $1', [id, amount])

/** Has a repeatable-read scope conflict at its next write to account 1, in its first attempt. Adds 1,000 to it. */
async function meetRival(txm) {
  if (txm.current().attempt > 1) return
  await txm.pool.query('select from accounts')
  await database.query('update accounts set balance = balance + 1000 where id = 1')
}

/** Each gives the same few calls in its own words, from the released adapter. */
const orms = {
  kysely({ scopedDialect, rowLock, updateVersioned }, txm) {
    const db = new Kysely({ dialect: scopedDialect(txm) })
    return {
      add: (id, amount, client = db) =>
        client
          .updateTable('accounts')
          .set((row) => ({ balance: row('balance', '+', amount) }))
          .where('id', '=', id)
          .execute(),
      transaction: (fn) => db.transaction().execute(fn),
      lock: (ids) => rowLock(db, 'accounts', ids),
      save: (version, text) => updateVersioned(db, { table: 'samples', where: { id: 1 }, version, set: { text } }),
    }
  },
  prisma({ scopedPrisma, rowLock, updateVersioned }, txm) {
    const prisma = scopedPrisma(txm, (adapter) => new PrismaClient({ adapter }))
    return {
      add: (id, amount, client = prisma) =>
        client.account.update({ where: { id }, data: { balance: { increment: amount } } }),
      transaction: (fn) => prisma.$transaction(fn),
      lock: (ids) => rowLock(prisma.account, ids),
      save: (version, text) => updateVersioned(prisma.sample, { where: { id: 1n }, version, set: { text } }),
    }
  },
}

/** Each makes a request listener for `POST /`, whose `handler` resolves to a status and a body. */
const frameworks = {
  async express({ transactional }, txm, options, handler) {
    const route = transactional(txm, options, async (_req, res) => {
      const { status, body } = await handler()
      res.status(status).json(body)
    })
    return express().post('/', route)
  },
  async fastify({ txscope }, txm, options, handler) {
    const app = Fastify()
    onTestFinished(() => app.close())
    await app.register(txscope, { manager: txm })
    app.post('/', { config: { transaction: options } }, async (_request, reply) => {
      const { status, body } = await handler()
      return reply.code(status).send(body)
    })
    await app.ready()
    return app.routing
  },
}

for (const release of releases) {
  describe.skipIf(release.missing)(release.title("its adapters run unchanged on today's core"), () => {
    const tree = useReleasedTree(release)
    let txm

    beforeEach(async () => {
      await database.query(`
        drop table if exists txscope_formats, txscope_idempotency_keys, txscope_outbox;
        truncate accounts, samples cascade;
        insert into accounts values (1, 100), (2, 100);
        insert into samples (id, text) values (1, 'first')`)
      const { pgDriver } = await tree.import('@txscope/pg')
      txm = createTransactionManager({ driver: pgDriver(database.pool()) })
      database.defer(() => txm.close())
    })

    test("the packages are the release's, and the core that they import is the working tree's", async () => {
      const { pgDriver } = await tree.import('@txscope/pg')
      expect(pgDriver).not.toBe(currentPgDriver)
      expect(() => pgDriver('no pool')).toThrow(TransactionError)
    })

    describe.each(Object.keys(orms))('%s', (name) => {
      let orm
      beforeEach(async () => void (orm = orms[name](await tree.import(`@txscope/${name}`), txm)))

      test('writes show only once their scope has committed', async () => {
        const during = await txm.run(async () => {
          await orm.add(1, -10)
          await orm.add(2, 10)
          return balances()
        })
        expect(during).toEqual([100, 100])
        expect(await balances()).toEqual([90, 110])
      })

      test('a throw rolls them back', async () => {
        await expect(txm.run(() => orm.add(1, 10).then(() => Promise.reject(failure)))).rejects.toBe(failure)
        expect(await balances()).toEqual([100, 100])
      })

      test('a conflict runs the scope again', async () => {
        const attempt = await txm.run({ isolation: 'repeatable read' }, async (tx) => {
          await orm.add(2, 10)
          await meetRival(txm)
          await orm.add(1, -10)
          return tx.attempt
        })
        expect(attempt).toBe(2)
        expect(await balances()).toEqual([1090, 110])
      })

      test("the ORM's own transaction is a savepoint, which fails alone and commits only with the scope", async () => {
        const during = await txm.run(async () => {
          await orm.transaction((client) => orm.add(1, 10, client))
          const failing = orm.transaction((client) => orm.add(2, 10, client).then(() => Promise.reject(failure)))
          await expect(failing).rejects.toBe(failure)
          return balances()
        })
        expect(during).toEqual([100, 100])
        expect(await balances()).toEqual([110, 100])
      })

      test('its rowLock gives the rows and keeps others from them', async () => {
        await txm.run({ locks: [orm.lock([2])] }, async (tx) => {
          expect(tx.locked).toEqual([[{ id: 2, balance: 100 }]])
          expect(await database.column('select id from accounts for update skip locked')).toEqual([1])
        })
      })

      test('its updateVersioned saves once for each version', async () => {
        await orm.save(1, 'second')
        await expect(orm.save(1, 'stale')).rejects.toThrow(VersionConflictError)
        expect(await database.query('select text, version from samples')).toEqual([{ text: 'second', version: 2 }])
      })
    })

    describe.each(Object.keys(frameworks))('%s', (name) => {
      const start = async (options, handler) =>
        serve(await frameworks[name](await tree.import(`@txscope/${name}`), txm, options, handler))

      const depositing = (status) => async () => {
        await deposit(txm, 1, 10)
        return { status, body: { attempt: txm.current().attempt } }
      }

      test.for([
        [201, 110],
        [422, 100],
      ])('a response of %i leaves a balance of %i', async ([status, balance]) => {
        const post = await start({}, depositing(status))
        expect(await post()).toEqual({ status, body: '{"attempt":1}', replayed: false })
        expect(await balances()).toEqual([balance, 100])
      })

      test('a conflict runs the handler again', async () => {
        const post = await start({ isolation: 'repeatable read' }, () => meetRival(txm).then(depositing(201)))
        expect(await post()).toEqual({ status: 201, body: '{"attempt":2}', replayed: false })
        expect(await balances()).toEqual([1110, 100])
      })

      test('a request that repeats a key gets the first response, and writes nothing', async () => {
        await txm.migrate()
        const post = await start({ idempotency: { namespace: () => 'tenant' } }, depositing(201))
        expect(await post('key')).toEqual({ status: 201, body: '{"attempt":1}', replayed: false })
        expect(await post('key')).toEqual({ status: 201, body: '{"attempt":1}', replayed: true })
        expect(await balances()).toEqual([110, 100])
      })
    })

    test('patterns: the outbox publishes the message of a scope that committed, and no other', async () => {
      const outbox = (await tree.import('@txscope/patterns')).createOutbox(txm)
      await outbox.migrate()
      const undone = txm.run(() => outbox.add({ topic: 'undone', payload: 1 }).then(() => Promise.reject(failure)))
      await expect(undone).rejects.toBe(failure)
      await txm.run(() => outbox.add({ topic: 'kept', payload: { amount: 10 } }))
      expect(await database.column('select topic from txscope_outbox')).toEqual(['kept'])

      const published = latch()
      const relay = outbox.relay({ publish: published.open })
      const message = await published.opened
      await relay.stop()
      expect(message).toMatchObject({ topic: 'kept', payload: { amount: 10 } })
      expect(await database.column('select topic from txscope_outbox')).toEqual([])
    })

    test('patterns: a coordinator commits in all of its participants or in none', async () => {
      const [{ createCoordinator }, { pgDriver }] = await Promise.all(
        ['@txscope/patterns', '@txscope/pg'].map((name) => tree.import(name)),
      )
      const other = createTransactionManager({ driver: pgDriver(database.pool()) })
      database.defer(() => other.close())
      const coordinator = createCoordinator({ log: txm, participants: { txm, other } })
      await coordinator.migrate()
      const transfer = () => Promise.all([deposit(txm, 1, -10), deposit(other, 2, 10)])

      await coordinator.run(transfer)
      await expect(coordinator.run(() => transfer().then(() => Promise.reject(failure)))).rejects.toBe(failure)
      expect(await balances()).toEqual([90, 110])
    })

    test('otel: a scope has one span, with its outcome, its attempts and why it ran again', async () => {
      const exporter = new InMemorySpanExporter()
      const tracerProvider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] })
      const { instrument } = await tree.import('@txscope/otel')
      instrument(txm, { tracerProvider })

      await txm.run({ name: 'deposit', isolation: 'repeatable read' }, () =>
        meetRival(txm).then(() => deposit(txm, 1, 10)),
      )
      expect(exporter.getFinishedSpans()).toMatchObject([
        {
          name: 'deposit',
          attributes: {
            'txscope.outcome': 'committed',
            'txscope.attempts': 2,
            'txscope.retry.causes': ['serialization'],
          },
        },
      ])
      expect(await balances()).toEqual([1110, 100])
    })

    test('testing: forceRetries runs a scope twice, and it commits once', async () => {
      const { forceRetries } = await tree.import('@txscope/testing')
      forceRetries(txm)
      expect(await txm.run((tx) => deposit(txm, 1, 10).then(() => tx.attempt))).toBe(2)
      expect(await balances()).toEqual([110, 100])
    })

    test('testing: rollbackAfter undoes scopes that seemed to commit', async () => {
      const { rollbackAfter } = await tree.import('@txscope/testing')
      const seen = await rollbackAfter(txm, async () => {
        await txm.run(() => deposit(txm, 1, 10))
        return txm.pool.query('select balance from accounts where id = 1')
      })
      expect(seen.rows).toEqual([{ balance: 110 }])
      expect(await balances()).toEqual([100, 100])
    })

    test('testing: explore finds a lost update', async () => {
      const { explore } = await tree.import('@txscope/testing')
      const increment = txm.wrap(async () => {
        const { rows } = await txm.pool.query('select balance from accounts where id = 1')
        await txm.pool.query('update accounts set balance = $1 where id = 1', [rows[0].balance + 1])
      })
      const { violation } = await explore(txm, {
        setup: () => database.query('update accounts set balance = 100'),
        actors: [() => increment(), () => increment()],
        invariant: async () => (await balances())[0] === 102,
      })
      expect(violation?.kind).toBe('invariant')
    })
  })
}
