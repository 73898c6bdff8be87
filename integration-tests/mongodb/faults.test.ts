import { mongodb, useMongodb } from '#support/mongodb'
import { startMongodbCluster, startMongodbReplicaSet, startMongodbStandalone } from '@txscope/local-servers'
import { rowLock } from '@txscope/mongodb'
import { createOutbox } from '@txscope/patterns'
import { advisoryLock, CommitUnknownError, RollbackOnlyError, type ScopeOptions } from 'txscope'
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest'

interface Account {
  _id: number
  balance: number
}

// A server has one `failCommand` at a time, so these tests have servers of their own.
const [set, cluster] = mongodb.missing ? [] : await Promise.all([startMongodbReplicaSet(), startMongodbCluster()])
afterAll(() => Promise.all([set?.close(), cluster?.close()]))
const onSet = await useMongodb({ serverUrl: set?.url ?? '' })
const onCluster = await useMongodb({ serverUrl: cluster?.url ?? '' })
await cluster?.shardCollection(`${onCluster.name}.accounts`, { _id: 2 })

for (const [deployment, database] of [
  ['a replica set', onSet],
  ['two shards', onCluster],
] as const) {
  describe.skipIf(mongodb.missing)(mongodb.title(`A transfer on ${deployment}`), () => {
    let attempts: number

    beforeEach(() =>
      database.fill(
        'accounts',
        [1, 2].map((_id) => ({ _id, balance: 100 })),
      ),
    )

    const balances = async (): Promise<unknown[]> =>
      (await database.documents('accounts')).map(({ balance }): unknown => balance)

    /** It swallows the error of its second write. */
    async function transfer(options: ScopeOptions = {}, between?: () => Promise<unknown>): Promise<void> {
      const txm = database.manager({ client: database.client({ minHeartbeatFrequencyMS: 10 }) })
      const accounts = txm.pool.db().collection<Account>('accounts')
      if (options.idempotencyKey) await txm.migrate()
      await txm.run(options, async (tx) => {
        attempts = tx.attempt
        await accounts.updateOne({ _id: 1 }, { $inc: { balance: -10 } })
        if (tx.attempt === 1) await between?.()
        await accounts
          .bulkWrite([{ updateOne: { filter: { _id: 2 }, update: { $inc: { balance: 10 } } } }])
          .catch(() => {})
      })
    }

    test('commits once, with its locks and its key', async () => {
      const options = {
        locks: [advisoryLock('bank'), rowLock('accounts', [1, 2])],
        name: 'transfer',
        idempotencyKey: 'once',
      }
      await transfer(options)
      await transfer(options)
      expect(await balances()).toEqual([90, 110])
    })

    test('is run again after a network error that it swallowed, and without retry commits nothing', async () => {
      const cut = (): Promise<void> => database.failCommand(['update'], { closeConnection: true })
      await expect(transfer({ retry: false }, cut)).rejects.toThrow(RollbackOnlyError)
      expect(await balances()).toEqual([100, 100])
      await transfer({}, cut)
      expect([attempts, await balances()]).toEqual([2, [90, 110]])
    })

    test('repeats a commit that was cut off, and not its function', async () => {
      await transfer({}, () => database.failCommand(['commitTransaction'], { closeConnection: true }, 4))
      expect([attempts, await balances()]).toEqual([1, [90, 110]])
    })

    test('repeats a commit that happened but was not confirmed', async () => {
      const writeConcernError = { code: 64, errmsg: 'waiting for replication timed out' }
      await transfer({}, () => database.failCommand(['commitTransaction'], { writeConcernError }, 2))
      expect([attempts, await balances()]).toEqual([1, [90, 110]])
    })

    test('says so if no commit is ever answered, and frees its locks', async () => {
      const stop = new AbortController()
      const txm = database.manager({ client: database.client({ monitorCommands: true, minHeartbeatFrequencyMS: 10 }) })
      txm.pool.on('commandFailed', () => stop.abort())
      await database.failCommand(['commitTransaction'], { closeConnection: true }, 1_000)
      const run = txm.run({ signal: stop.signal, commitGraceMs: 50 }, () =>
        txm.pool.db().collection('accounts').deleteMany({}),
      )
      await expect(run).rejects.toThrow(CommitUnknownError)
      expect(await balances()).toEqual([100, 100])
    })

    test('is run again if its server restarts before the commit', async () => {
      const crashing = database === onSet ? set : cluster?.shards[0]
      await transfer({}, async () => {
        await crashing?.killPrimary()
        await crashing?.heal()
      })
      expect([attempts > 1, await balances()]).toEqual([true, [90, 110]])
    })

    test('has its messages published in order, through a restart and a relay that loses its connections', async () => {
      const txm = database.manager({ client: database.client({ minHeartbeatFrequencyMS: 10 }) })
      const outbox = createOutbox(txm)
      await outbox.migrate()
      const announce = (payload: number): Promise<unknown> =>
        txm.run(async () => {
          await txm.pool
            .db()
            .collection<Account>('accounts')
            .updateMany({}, { $inc: { balance: 1 } })
          await outbox.add({ topic: 'interest', key: 'bank', payload })
        })
      await announce(1)
      const crashing = database === onSet ? set : cluster?.shards[0]
      await crashing?.killPrimary()
      await crashing?.heal()
      await announce(2)

      await database.failCommand(['update', 'delete'], { closeConnection: true }, 2)
      const [sent, onError] = [new Set(), vi.fn()]
      const relay = outbox.relay({ publish: ({ payload }) => sent.add(payload), pollMs: 20, onError })
      database.defer(() => relay.stop())
      await vi.waitFor(async () => expect(await database.documents('txscope_outbox')).toEqual([]), { timeout: 30_000 })
      expect([[...sent], await balances()]).toEqual([
        [1, 2],
        [102, 102],
      ])
      expect(onError).toHaveBeenCalled()
    })
  })
}

describe.skipIf(mongodb.missing)(mongodb.title('A standalone MongoDB'), () => {
  test('says how to start a replica set, and still serves outside a scope', async () => {
    const server = await startMongodbStandalone()
    onSet.defer(() => server.close())
    const txm = onSet.manager({ client: onSet.client({}, server.url) })
    const notes = txm.pool.db().collection('notes')
    await expect(txm.run(() => notes.insertOne({}))).rejects.toThrow(/--replSet.*rs\.initiate/)
    expect(await notes.countDocuments()).toBe(0)
  })
})
