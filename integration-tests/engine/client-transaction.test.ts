import { PropagationError, RollbackOnlyError, TransactionClosedError, UnsupportedError } from 'txscope'
import { engineOf } from 'txscope/driver'
import { describe, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { failureOf, turns, useLedger } from './ledger.js'

const { database, manager, notes } = await useLedger()

/** Sends each text in turn. One that starts with `+` is a note to write. */
async function say(client, ...texts: string[]) {
  for (const text of texts)
    await client.query(text.startsWith('+') ? `insert into notes values ('${text.slice(1)}')` : text)
}

describe("a client's own transaction in a scope", () => {
  test('is a savepoint, with savepoints of its own', async () => {
    const { txm } = manager()
    await txm.run(async () => {
      const client = await txm.pool.connect()
      await say(client, 'BEGIN', '+a', 'COMMIT', 'START TRANSACTION;', '+b', 'ROLLBACK', 'COMMIT', 'ROLLBACK')
      await say(client, 'begin', 'savepoint "S 1"', '+c', 'rollback to "S 1"', '+d', 'release savepoint "S 1"', 'end')
      await say(client, 'savepoint bare', '+e', 'rollback to savepoint bare', '+f', 'begin', '+left open')
      client.release()
      expect(await notes()).toEqual([])
    })
    expect(await notes()).toEqual(['a', 'd', 'f'])
  })

  test('keeps its order when nothing is awaited', async () => {
    const { txm } = manager()
    await txm.run(async () => {
      const client = await txm.pool.connect()
      for (const text of ['begin', '+a', 'rollback', 'begin', '+b', 'commit']) void say(client, text)
      client.release()
    })
    expect(await notes()).toEqual(['b'])
  })

  test('cannot commit after a failure, which leaves the scope usable', async () => {
    const { txm, note } = manager()
    await txm.run(async () => {
      const client = await txm.pool.connect()
      await failureOf(say(client, 'begin', '+a', '+a'))
      expect(await failureOf(say(client, 'commit'))).toBeInstanceOf(RollbackOnlyError)
      client.release()
      await note('b')
    })
    expect(await notes()).toEqual(['b'])
  })

  test.each([
    [{}, ['begin isolation level serializable'], PropagationError],
    [{}, ['begin', 'set transaction isolation level repeatable read'], PropagationError],
    [{ readOnly: true }, ['start transaction read write'], PropagationError],
    [{}, [`begin; insert into notes values ('a'); commit`], UnsupportedError],
  ])('in %o, %o is refused and holds nothing up', async (options, texts, type) => {
    const { txm } = manager()
    expect(await txm.run(options, async () => failureOf(say(await txm.pool.connect(), ...texts)))).toBeInstanceOf(type)
    expect(await notes()).toEqual([])
  })

  test.each([
    ['commit', 'commit', ['a', 'b']],
    ['rollback', 'commit', []],
    ['commit', 'rollback', ['a']],
  ])('of two that overlap, the first may %s and the second %s', async (first, second, rows) => {
    const { txm } = manager()
    const error = await txm
      .run(async () => {
        const [a, b] = [await txm.pool.connect(), await txm.pool.connect()]
        await say(a, 'begin', '+a')
        await say(b, 'begin', '+b')
        await say(a, first)
        await say(b, second)
      })
      .catch((error) => error)
    expect([error?.name, await notes()]).toEqual([rows.length === 0 ? 'RollbackOnlyError' : undefined, rows])
  })

  test('whose rollback takes a statement of the root client along dooms the scope', async () => {
    const { txm, note } = manager()
    const running = txm.run(async (tx) => {
      await note('before')
      const client = await txm.pool.connect()
      await say(client, 'begin')
      await tx.savepoint(() => note('through the root client'))
      await say(client, 'rollback')
    })
    expect([(await failureOf(running)).name, await notes()]).toEqual(['RollbackOnlyError', []])
  })

  test.each([
    ['commit', undefined, ['a', 'hook']],
    ['rollback', 'RollbackOnlyError', []],
  ])('that ends in %s never lets a hook from within it run for undone work', async (end, name, rows) => {
    const { txm, note } = manager()
    const error = await txm
      .run(async () => {
        const client = await txm.pool.connect()
        await say(client, 'begin', '+a')
        txm.afterCommit(() => note('hook'))
        await say(client, end)
      })
      .catch((error) => error)
    expect([error?.name, await notes()]).toEqual([name, rows])
  })

  test('is rolled back although the savepoint that asked for that ends while it waits for its turn', async () => {
    const { txm } = manager()
    const controller = new AbortController()
    await txm.run(async (tx) => {
      const client = await txm.pool.connect()
      await say(client, 'begin', '+undone')
      const inner = txm.run({ propagation: 'nested', signal: controller.signal }, async () => {
        const ahead = tx.savepoint(() => turns().then(() => (controller.abort(), turns())))
        await Promise.all([ahead, say(client, 'rollback')])
      })
      await failureOf(inner)
      await say(client, '+kept')
    })
    expect(await notes()).toEqual(['kept'])
  })

  test('holds COMMIT back until it ends', async () => {
    const { txm } = manager()
    await txm.run(async () => {
      const client = await txm.pool.connect()
      await say(client, 'begin', '+a')
      void notes().then(() => say(client, '+b', 'commit'))
    })
    expect(await notes()).toEqual(['a', 'b'])
  })

  test('ends with its scope, wherever the client is used next', async () => {
    const { txm } = manager()
    let client
    await failureOf(txm.run(async () => say((client = await txm.pool.connect()), 'begin', '+a', 'select 1/0')))
    for (const text of ['+b', 'commit', '+c', 'begin'])
      expect(await failureOf(say(client, text))).toBeInstanceOf(TransactionClosedError)
    await say(client, 'rollback')
    expect(await notes()).toEqual([])
  })
})

describe('a client from outside any scope', () => {
  test("sends a scope's statements to that scope, unless it has a transaction of its own open", async () => {
    const { txm } = manager()
    const client = await txm.pool.connect()
    const inDryRun = (text) => txm.run((tx) => (tx.setRollbackOnly(), say(client, text)))
    await inDryRun('+undone')
    await say(client, 'begin')
    await inDryRun('+own')
    await say(client, 'commit', 'begin', '+left open')
    client.release()
    expect(await failureOf(say(client, '+released'))).toBeInstanceOf(TransactionClosedError)
    expect(await notes()).toEqual(['own'])
  })

  test('that is destroyed sends nothing more of what it had queued', async () => {
    const client = await manager().txm.pool.connect()
    await say(client, 'begin')
    const queued = ['select pg_sleep(0.05)', '+a', '+b'].map((text) => failureOf(say(client, text)))
    client.release(true)
    await Promise.all(queued)
    expect(await notes()).toEqual([])
  })

  test("of an ORM's own pool holds a connection only from BEGIN to COMMIT, and never autocommits after losing it", async () => {
    const pool = database.pool({ max: 1 })
    const session = engineOf(manager({ pool }).txm).router.createSession()
    const client = { query: (sql) => session.execute({ sql }) }
    const held = async (...texts) => (await say(client, ...texts), pool.totalCount - pool.idleCount)
    expect([await held('+a'), await held('begin', '+b'), await held('commit')]).toEqual([0, 1, 0])

    const lost = latch()
    session.onLost = () => lost.open()
    await say(client, 'begin', '+c')
    await database.query('select pg_terminate_backend($1)', [
      (await client.query('select pg_backend_pid() as pid')).rows[0].pid,
    ])
    await lost.opened
    for (const text of ['+d', '+e', 'commit']) await failureOf(say(client, text))
    expect([await held('+f'), await notes()]).toEqual([0, ['a', 'b', 'f']])
  })
})
