import { CommitUnknownError, RollbackOnlyError, TransactionClosedError, TransactionTimeoutError } from 'txscope'
import { describe, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { failureOf, useLedger } from './ledger.js'

const { database, manager, notes } = await useLedger()
await database.query(`
  create table pairs (id int constraint pairs_id unique deferrable initially deferred);
  create table slow_commits (id int);
  create function wait_for_rival() returns trigger language plpgsql as
    $$ begin perform pg_advisory_xact_lock(1); return null; end $$;
  create constraint trigger wait after insert on slow_commits deferrable initially deferred
    for each row execute function wait_for_rival()`)

describe('run tells the truth', () => {
  test("it resolves to the function's value once others can see the work", async () => {
    const { txm, note } = manager()
    const value = await txm.run(async () => {
      await note('a')
      expect(await notes()).toEqual([])
      return 42
    })
    expect([value, await notes()]).toEqual([42, ['a']])
  })

  test('setRollbackOnly by the owner resolves to the value and commits nothing', async () => {
    const { txm, note } = manager()
    const value = await txm.run(async (tx) => {
      await note('a')
      await note('a').catch(() => tx.setRollbackOnly())
      return 'dry run'
    })
    expect([value, await notes()]).toEqual(['dry run', []])
  })

  test('a deferred constraint that fails at COMMIT is the error, and only afterRollback runs', async () => {
    const { txm, note } = manager()
    const hooks: string[] = []
    const error = await failureOf(
      txm.run(async (tx) => {
        tx.afterCommit(() => hooks.push('commit'))
        tx.afterRollback(({ cause }) => hooks.push(`rollback ${cause.code}`))
        await note('a')
        await tx.query('insert into pairs values (1), (1)')
      }),
    )
    expect([error.code, hooks, await notes()]).toEqual(['23505', ['rollback 23505'], []])
  })

  test.each(['commit', 'rollback', 'commit and chain', 'commit; begin'])(
    "a transaction that the user's own %s ended is unknown, and nothing runs after it",
    async (sql) => {
      const { txm, note } = manager()
      const hooks: string[] = []
      let late
      const error = await failureOf(
        txm.run(async (tx) => {
          tx.afterCommit(() => hooks.push('commit'))
          tx.afterRollback(() => hooks.push('rollback'))
          await note('before')
          await tx.query(sql)
          late = await failureOf(note('after'))
        }),
      )
      expect(error).toBeInstanceOf(CommitUnknownError)
      expect(late).toBeInstanceOf(TransactionClosedError)
      expect([hooks, await notes()]).toEqual([[], sql === 'rollback' ? [] : ['before']])
    },
  )

  test("a throw after the user's own COMMIT is unknown too, and is not retried", async () => {
    const { txm, note, fail } = manager()
    let attempts = 0
    const error = await failureOf(
      txm.run(async (tx) => {
        attempts++
        await tx.savepoint(() => fail('40001')).catch(() => {})
        await note('a')
        await tx.query('commit')
        throw new Error('mine')
      }),
    )
    expect(error).toBeInstanceOf(CommitUnknownError)
    expect([attempts, await notes()]).toEqual([1, ['a']])
  })

  async function abortDuringCommit(commitGraceMs: number) {
    const { txm, note } = manager()
    const rival = await database.connect()
    await rival.query('select pg_advisory_lock(1)')
    const controller = new AbortController()
    const running = txm.run({ signal: controller.signal, commitGraceMs }, async (tx) => {
      await note('a')
      await tx.query('insert into slow_commits values (1)')
      return 'done'
    })
    await database.untilBlocked()
    controller.abort()
    return { running, letCommit: () => rival.query('select pg_advisory_unlock(1)') }
  }

  test('an abort during COMMIT does not cancel it, and run reports the commit', async () => {
    const { running, letCommit } = await abortDuringCommit(30_000)
    await database.untilBlocked()
    await letCommit()
    expect([await running, await notes()]).toEqual(['done', ['a']])
  })

  test('a COMMIT that is unanswered past the grace is unknown, and is still not cancelled', async () => {
    const { running, letCommit } = await abortDuringCommit(20)
    expect(await failureOf(running)).toBeInstanceOf(CommitUnknownError)
    await letCommit()
    await expect.poll(notes, { timeout: 20_000 }).toEqual(['a'])
  })

  test('a deadline that passed while the event loop was busy stops the COMMIT', async () => {
    const { txm, note } = manager()
    await txm.pool.query('select 1')
    const started = performance.now()
    const running = txm.run({ timeoutMs: 300 }, async () => {
      await note('a')
      while (performance.now() < started + 350);
    })
    expect(await failureOf(running)).toBeInstanceOf(TransactionTimeoutError)
    expect(await notes()).toEqual([])
  })
})

describe("the caller's error is the error", () => {
  test.each([new Error('mine'), new TypeError('mine'), 'text', 0, null, undefined, { code: '40001' }])(
    'a thrown %o comes out as the same value, after one attempt',
    async (thrown) => {
      const { txm, note } = manager()
      let attempts = 0
      const error = await failureOf(
        txm.run(async () => {
          attempts++
          await note('a')
          throw thrown
        }),
      )
      expect(error).toBe(thrown)
      expect([attempts, await notes()]).toEqual([1, []])
    },
  )

  test.each([new TypeError('mine'), 'text', undefined])('so does %o on a later attempt', async (thrown) => {
    const { txm, fail } = manager()
    const running = txm.run((tx) => (tx.attempt === 1 ? fail('40001') : Promise.reject(thrown)))
    expect(await failureOf(running)).toBe(thrown)
  })

  test('a function that throws before its first await rejects too', async () => {
    const { txm } = manager()
    const thrown = new Error('mine')
    const running = txm.run(() => {
      throw thrown
    })
    expect(await failureOf(running)).toBe(thrown)
  })

  test('a swallowed duplicate key is RollbackOnlyError with the first failure as its cause', async () => {
    const { txm, note } = manager()
    const error = await failureOf(
      txm.run({ name: 'import' }, async () => {
        await note('a')
        await note('a').catch(() => {})
        await note('b').catch(() => {})
      }),
    )
    expect(error).toBeInstanceOf(RollbackOnlyError)
    expect([error.cause.code, await notes()]).toEqual(['23505', []])
    expect(error.message).toContain('"import"')
  })

  test("a joined scope's throw dooms the transaction even if it is caught", async () => {
    const { txm, note } = manager()
    const first = new Error('first')
    const error = await failureOf(
      txm.run(async () => {
        await note('a')
        await txm.run(() => Promise.reject(first)).catch(() => {})
        await txm.run(() => Promise.reject(new Error('second'))).catch(() => {})
      }),
    )
    expect(error).toBeInstanceOf(RollbackOnlyError)
    expect(error.cause).toBe(first)
    expect(await notes()).toEqual([])
  })

  test("a joined scope's setRollbackOnly makes the owner reject", async () => {
    const { txm, note } = manager()
    const error = await failureOf(
      txm.run(async () => {
        await note('a')
        await txm.run({ name: 'check' }, (tx) => tx.setRollbackOnly())
      }),
    )
    expect(error).toBeInstanceOf(RollbackOnlyError)
    expect([error.message.includes('"check"'), await notes()]).toEqual([true, []])
  })

  test('a throw while a statement is blocked cancels that statement and keeps the error', async () => {
    const { txm } = manager()
    const rival = await database.connect()
    await rival.query('select pg_advisory_lock(2)')
    const thrown = new Error('mine')
    const straggler = latch<unknown>()
    const running = txm.run(async (tx) => {
      void failureOf(tx.query('select pg_advisory_xact_lock(2)')).then(straggler.open)
      await database.untilBlocked()
      throw thrown
    })
    expect(await failureOf(running)).toBe(thrown)
    expect(await straggler.opened).toBeInstanceOf(TransactionClosedError)
    await expect
      .poll(() => database.value('select count(*)::int from pg_locks where not granted and objid = 2'))
      .toBe(0)
  })
})

describe('nothing leaks into the connection', () => {
  const state = `select concat_ws(' ', current_setting('transaction_isolation'), current_setting('transaction_read_only'),
    current_setting('transaction_deferrable'), current_setting('lock_timeout'), current_setting('statement_timeout'),
    current_setting('idle_in_transaction_session_timeout'), nullif(current_setting('app.tenant', true), ''))`

  test.each(['commits', 'throws'])('after a scope that %s, the next has the defaults', async (ending) => {
    const { txm, value } = manager({ pool: { max: 1 } })
    const [before, backend] = [await value(state), await value('select pg_backend_pid()')]
    let inside
    const options = {
      isolation: 'serializable',
      readOnly: true,
      deferrable: true,
      lockTimeoutMs: 11_000,
      statementTimeoutMs: 22_000,
      idleTimeoutMs: 33_000,
      settings: { 'app.tenant': 7 },
    } as const
    await txm
      .run(options, async () => {
        inside = await value(state)
        if (ending === 'throws') throw new Error('mine')
      })
      .catch(() => {})
    expect(inside).toBe('serializable on on 11s 22s 33s 7')
    expect([await txm.run(() => value(state)), await value('select pg_backend_pid()')]).toEqual([before, backend])
  })

  test('deferConstraints puts off the check of a named constraint', async () => {
    await database.query('create table seats (id int constraint "seat\'s id" unique deferrable)')
    const { txm } = manager()
    const swap = async (tx) => {
      await tx.query('insert into seats values (1), (1)')
      await tx.query('delete from seats')
    }
    expect((await failureOf(txm.run(swap))).code).toBe('23505')
    await txm.run({ deferConstraints: ["seat's id"] }, swap)
    await txm.run(() => txm.run({ deferConstraints: true }, swap))
  })
})
