import { advisoryLock, LimitExceededError, PropagationError, RollbackOnlyError, rowLock, tableLock } from 'txscope'
import { describe, expect, test } from 'vitest'
import { barrier, latch } from '#support/latch'
import { failureOf, turns, useLedger } from './ledger.js'

const { database, manager, notes } = await useLedger()

describe('the seven modes', () => {
  /** The inner scope writes, and then succeeds or fails. Resolves to what its caller saw. */
  async function callInner({ txm, note }, propagation, fails: boolean) {
    const outer = txm.current() && (await txm.pool.query('select txid_current() as id')).rows[0].id
    let place = 'refused'
    const error = await txm
      .run({ propagation }, async (tx) => {
        const { rows } = await tx.query('select txid_current() as id')
        place = !txm.current() ? 'none' : rows[0].id === outer ? 'shared' : 'own'
        await note('inner')
        if (fails) throw new Error('inner')
      })
      .catch((error) => error)
    if (place === 'refused') expect(error).toBeInstanceOf(PropagationError)
    else expect(error?.message).toBe(fails ? 'inner' : undefined)
    return place
  }

  test.each([
    ['required', 'own', ['inner'], []],
    ['nested', 'own', ['inner'], []],
    ['requires-new', 'own', ['inner'], []],
    ['mandatory', 'refused', [], []],
    ['supports', 'none', ['inner'], ['inner']],
    ['not-supported', 'none', ['inner'], ['inner']],
    ['never', 'none', ['inner'], ['inner']],
  ])('%s with no outer scope: transaction %s', async (propagation, place, ifSucceeds, ifFails) => {
    const tools = manager()
    expect([await callInner(tools, propagation, true), await notes()]).toEqual([place, ifFails])
    await database.query('delete from notes')
    expect([await callInner(tools, propagation, false), await notes()]).toEqual([place, ifSucceeds])
  })

  describe.each([
    // mode, transaction, rows if both succeed, if the inner fails and is caught, if the outer fails afterwards
    ['required', 'shared', ['inner', 'outer'], [], []],
    ['nested', 'shared', ['inner', 'outer'], ['outer'], []],
    ['requires-new', 'own', ['inner', 'outer'], ['outer'], ['inner']],
    ['mandatory', 'shared', ['inner', 'outer'], [], []],
    ['supports', 'shared', ['inner', 'outer'], [], []],
    ['not-supported', 'none', ['inner', 'outer'], ['inner', 'outer'], ['inner']],
    ['never', 'refused', ['outer'], ['outer'], []],
  ])('%s in an outer scope: transaction %s', (propagation, place, ifBothSucceed, ifInnerFails, ifOuterFails) => {
    test.each([
      ['nobody', ifBothSucceed],
      ['the inner', ifInnerFails],
      ['the outer', ifOuterFails],
    ])('when %s fails', async (who, rows) => {
      const tools = manager()
      let seen
      const error = await tools.txm
        .run(async () => {
          seen = await callInner(tools, propagation, who === 'the inner')
          await tools.note('outer')
          if (who === 'the outer') throw new RangeError()
        })
        .catch((error) => error)
      const expected = who === 'the outer' ? 'RangeError' : rows.length === 0 ? 'RollbackOnlyError' : undefined
      expect([seen, error?.name, await notes()]).toEqual([place, expected, rows])
    })
  })

  test('a scope with no transaction refuses what needs one, and runs its afterCommit at once', async () => {
    const { txm } = manager()
    const propagation = 'supports'
    for (const options of [{ locks: [advisoryLock('a')] }, { isolation: 'serializable' }, { settings: { 'a.b': 1 } }]) {
      expect(await failureOf(txm.run({ propagation, ...options }, () => {}))).toBeInstanceOf(PropagationError)
    }
    await txm.run({ propagation }, async (tx) => {
      expect(await failureOf(tx.lock(advisoryLock('a')))).toBeInstanceOf(PropagationError)
      expect(() => tx.setRollbackOnly()).toThrow(PropagationError)
      let ran = false
      tx.afterCommit(() => (ran = true))
      expect(ran).toBe(true)
      await tx.updateVersioned({ table: 'accounts', where: { id: 1 }, version: 1, set: { balance: 0 } })
      expect(await database.value('select version from accounts where id = 1')).toBe(2)
    })
  })
})

describe('an inner scope never gets less than it asked for', () => {
  test.each([
    [
      { isolation: 'read committed' },
      { isolation: 'serializable' },
      /"pay" asked for serializable.*"checkout".*read committed/,
    ],
    [{}, { isolation: 'repeatable read', propagation: 'nested' }, /repeatable read.*read committed/],
    [{ readOnly: true }, { readOnly: false }, /read-only/],
    [{ readOnly: true }, { idempotencyKey: 'k' }, /idempotency key.*read-only/],
    [{ settings: { 'app.tenant': 1 } }, { settings: { 'app.tenant': 2 } }, /"app.tenant".*another value/],
    [{}, { settings: { 'app.tenant': 2 } }, /"app.tenant".*does not set it/],
  ])('%o refuses %o, and can still commit', async (outer, inner, message) => {
    const { txm } = manager()
    let ran = false
    const error = await txm.run({ name: 'checkout', ...outer }, () =>
      failureOf(txm.run({ name: 'pay', ...inner }, () => (ran = true))),
    )
    expect([error instanceof PropagationError, ran]).toEqual([true, false])
    expect(error.message).toMatch(message)
  })

  test("it joins what is as strong or stronger, also when that is the server's default", async () => {
    const { txm } = manager({ pool: { options: '-c default_transaction_isolation=serializable' } })
    const inner = { isolation: 'serializable', readOnly: true, settings: { 'app.tenant': '1' } } as const
    expect(await txm.run({ settings: { 'app.tenant': 1, 'app.user': 2 } }, () => txm.run(inner, () => 'ran'))).toBe(
      'ran',
    )
  })

  test('defaults do not count for it', async () => {
    const { txm, fail } = manager({ defaults: { isolation: 'serializable', retry: false } })
    const options = { isolation: 'read committed', retry: true } as const
    expect(await txm.run(options, () => txm.run((tx) => (tx.attempt === 1 ? fail('40001') : tx.isolation)))).toBe(
      'read committed',
    )
  })

  test('its locks are taken, and its own handle has their rows', async () => {
    const { txm } = manager()
    await txm.run({ locks: [rowLock('accounts', [1])] }, async (outer) => {
      const inner = await txm.run({ locks: [rowLock('accounts', [3, 2])] }, (tx) => tx.locked)
      expect([outer.locked, inner]).toMatchObject([[[{ id: 1 }]], [[{ id: 3 }, { id: 2 }]]])
      expect(await database.column('select id from accounts where id < 5 for update skip locked')).toEqual([4])
    })
  })

  test.each(['required', 'nested'] as const)('its server limits hold while it runs (%s)', async (propagation) => {
    const { txm, value } = manager()
    const limits = () => value(`select current_setting('lock_timeout') || ' ' || current_setting('statement_timeout')`)
    await txm.run({ lockTimeoutMs: 9_000 }, async () => {
      expect(await txm.run({ propagation, lockTimeoutMs: 1_000, statementTimeoutMs: 8_000 }, limits)).toBe('1s 8s')
      expect(await limits()).toBe('9s 0')
      expect(await txm.run({ propagation, lockTimeoutMs: 20_000 }, limits)).toBe('9s 0')
    })
  })
})

describe('savepoints', () => {
  test('side by side they take turns, and only the one that throws loses its rows', async () => {
    const { txm, note } = manager()
    const order: string[] = []
    await txm.run((tx) =>
      Promise.allSettled(
        ['a', 'b', 'c'].map((text) =>
          tx.savepoint(async () => {
            order.push(text)
            await note(`${text}1`)
            await note(`${text}2`)
            order.push(text)
            if (text === 'b') throw new Error('b')
          }),
        ),
      ),
    )
    expect([order.join(''), await notes()]).toEqual(['aabbcc', ['a1', 'a2', 'c1', 'c2']])
  })

  test("the parent's statement waits for an open one, and so outlives its rollback", async () => {
    const { txm, note } = manager()
    await txm.run(async (tx) => {
      const [opened, proceed] = [latch(), latch()]
      const inner = failureOf(
        tx.savepoint(async () => {
          await tx.query(`insert into notes values ('through the outer handle')`)
          opened.open()
          await proceed.opened
          throw new Error('inner')
        }),
      )
      await opened.opened
      const parent = note('parent')
      await turns()
      proceed.open()
      await Promise.all([inner, parent])
    })
    expect(await notes()).toEqual(['parent'])
  })

  test('a failure that was swallowed or joined in one rolls back that one alone', async () => {
    const { txm, note } = manager()
    await txm.run(async (tx) => {
      await note('a')
      const swallowed = await failureOf(tx.savepoint(() => note('b').then(() => note('a').catch(() => {}))))
      const joined = await failureOf(
        tx.savepoint(() => note('c').then(() => failureOf(txm.run(() => Promise.reject(7))))),
      )
      expect([swallowed, joined].map((error) => error instanceof RollbackOnlyError)).toEqual([true, true])
      expect([swallowed.cause.code, joined.cause]).toEqual(['23505', 7])
      expect(await tx.savepoint((inner) => note('d').then(() => (inner.setRollbackOnly(), 'value')))).toBe('value')
      await note('e')
    })
    expect(await notes()).toEqual(['a', 'e'])
  })

  test('one cannot mend a failure from before it', async () => {
    const { txm, note } = manager()
    const running = txm.run(async (tx) => {
      await tx.savepoint(() => note('a'))
      await note('a').catch(() => {})
      await tx.savepoint(() => note('b')).catch(() => {})
    })
    expect([(await failureOf(running)).cause.code, await notes()]).toEqual(['23505', []])
  })

  test('finished ones are released, so a long loop does not nest them', async () => {
    const { txm, note, value } = manager()
    await txm.run(async (tx) => {
      for (let index = 0; index < 100; index++) await tx.savepoint(() => note(String(index % 70))).catch(() => {})
      expect(
        await value(`select count(*)::int from pg_locks where pid = pg_backend_pid() and locktype = 'transactionid'`),
      ).toBe(1)
    })
    expect(await notes()).toHaveLength(70)
  })

  test('one that sends nothing leaves no RELEASE of an earlier one in the way of COMMIT', async () => {
    const { txm, note } = manager()
    const texts = [...'abcdefghij']
    for (const text of texts) {
      await txm.run(async (tx) => {
        await tx.savepoint(() => note(text))
        await tx.savepoint(() => {})
      })
    }
    expect(await notes()).toEqual(texts)
  })

  test('a rollback leaves no RELEASE to be sent for the savepoints that it removed', async () => {
    const { txm, note } = manager()
    await txm.run(async (tx) => {
      await tx.savepoint(async (inner) => {
        await tx.savepoint(() => note('undone'))
        await tx.savepoint(() => {})
        inner.setRollbackOnly()
      })
      await note('kept')
    })
    expect(await notes()).toEqual(['kept'])
  })

  test('64 deep is the limit', async () => {
    const { txm, note } = manager()
    const descend = (levels) => (levels === 0 ? note('bottom') : txm.current().savepoint(() => descend(levels - 1)))
    expect(await failureOf(txm.run(() => descend(65)))).toBeInstanceOf(LimitExceededError)
    await txm.run(() => descend(64))
    expect(await notes()).toEqual(['bottom'])
  })
})

describe("'requires-new'", () => {
  const propagation = 'requires-new'

  test('retries by itself, and an outer retry repeats it', async () => {
    const { txm, note, fail } = manager()
    await txm.run(async (outer) => {
      await txm.run({ propagation }, (tx) =>
        tx.attempt === 1 ? fail('40001') : note(`${outer.attempt}.${tx.attempt}`),
      )
      if (outer.attempt === 1) await fail('40001')
    })
    expect(await notes()).toEqual(['1.2', '2.2'])
  })

  test('two of them on a pool of two end in one clear error, not a stall', async () => {
    const { txm, note } = manager({ pool: { max: 2 } })
    const bothHold = barrier(2)
    const results = await Promise.allSettled(
      ['a', 'b'].map((text) =>
        txm.run(async () => {
          await note(text)
          await bothHold()
          await txm.run({ propagation }, () => note(`${text} inner`))
        }),
      ),
    )
    expect(results.flatMap(({ reason }) => reason ?? [])).toEqual([expect.any(PropagationError)])
    expect(await notes()).toHaveLength(2)
  })

  test("on a pool of one it works before the outer's first statement, and is refused after, like 'not-supported'", async () => {
    const { txm, note } = manager({ pool: { max: 1 } })
    await txm.run(async () => {
      await txm.run({ propagation }, () => note('first'))
      await note('outer')
      expect(await failureOf(txm.run({ propagation }, () => note('x')))).toBeInstanceOf(PropagationError)
      expect(await failureOf(txm.run({ propagation: 'not-supported' }, () => note('x')))).toBeInstanceOf(
        PropagationError,
      )
    })
    expect(await notes()).toEqual(['first', 'outer'])
  })

  test.each([
    [rowLock('accounts', [1, 2]), rowLock('accounts', ['2'])],
    [advisoryLock('a', { shared: true }), advisoryLock('a')],
    [tableLock('accounts'), rowLock('accounts', [1])],
  ])("fails at once if it could only wait for an ancestor's lock (%#)", async (held, wanted) => {
    const { txm } = manager()
    const error = await txm.run({ name: 'outer', locks: [held] }, () =>
      txm.run({ propagation }, () => failureOf(txm.run({ propagation, locks: [wanted] }, () => {}))),
    )
    expect(error).toBeInstanceOf(PropagationError)
    expect(error.message).toContain('"outer"')
  })

  test("shares an ancestor's shared lock, and does not queue behind the ancestor's rivals", async () => {
    const { txm } = manager()
    const share = rowLock('accounts', [1], { mode: 'share' })
    const waiter = await txm.run({ locks: [share] }, async () => {
      const queued = txm.detach(() => txm.run({ locks: [rowLock('accounts', [1, 2])] }, () => 'waiter'))
      await txm.run({ propagation, locks: [share, rowLock('accounts', [2], { mode: 'share' })] }, () => {})
      return { queued }
    })
    expect(await waiter.queued).toBe('waiter')
  })
})
