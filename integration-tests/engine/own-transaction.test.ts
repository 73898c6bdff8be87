// What the core does for an ORM's set-up function, tried with the smallest ORM: a pool client with BEGIN and COMMIT.
import { forceRetries, ForcedRetry } from '@txscope/testing'
import { RollbackOnlyError, rowLock, RowNotFoundError, UnsupportedError } from 'txscope'
import { engineOf } from 'txscope/driver'
import { describe, expect, test, vi } from 'vitest'
import { barrier, latch } from '#support/latch'
import { failureOf, turns, useLedger } from './ledger.js'

const { database, manager, notes } = await useLedger()
const mine = new Error('mine')
const throwMine = () => Promise.reject(mine)

function setUp(options?) {
  const tools = manager(options)
  const { txm } = tools
  const { router } = engineOf(txm)

  async function bracket(client, [begin, commit, rollBack], fn) {
    const handle = {
      query: (sql, params?) => client.query(sql, params),
      note: (text) => client.query('insert into notes values ($1)', [text]),
      show: async (name) => (await client.query('select current_setting($1, true) as value', [name])).rows[0].value,
      nested: (inner) =>
        router.ownTransaction(() => bracket(client, ['savepoint s', 'release s', 'rollback to s'], inner)),
    }
    await client.query(begin)
    try {
      const value = await fn(handle)
      await client.query(commit)
      return value
    } catch (error) {
      await client.query(rollBack)
      throw error
    }
  }
  async function bare(fn) {
    const client = await txm.pool.connect()
    return bracket(client, ['begin', 'commit', 'rollback'], fn).finally(client.release)
  }
  return {
    ...tools,
    router,
    bare,
    transaction: (fn) => router.ownTransaction(() => bare(fn)),
    show: (name) => tools.value(`select current_setting('${name}', true)`),
  }
}

describe("in a scope, an ORM's own transaction", () => {
  test('fails alone beside its siblings', async () => {
    const { txm, transaction } = setUp()
    const write = (name, end?) => transaction((trx) => trx.note(`${name}1`).then(() => trx.note(`${name}2`).then(end)))
    await txm.run(() => Promise.allSettled([write('a'), write('b', throwMine), write('c')]))
    expect(await notes()).toEqual(['a1', 'a2', 'c1', 'c2'])
  })

  test('takes along what came from its async context, hooks too, and nothing else', async () => {
    const { txm, transaction, note } = setUp()
    const calls: string[] = []
    const hooks = (name) => {
      txm.afterCommit(() => calls.push(`${name} committed`))
      txm.current().afterRollback(() => calls.push(`${name} undone`))
    }
    await txm.run(async () => {
      await transaction(async (trx) => {
        hooks('kept')
        await note('kept')
        await failureOf(trx.nested(async () => (hooks('nested'), note('nested').then(throwMine))))
      })
      const inner = () => txm.run(() => transaction(async () => (hooks('inner'), note('inner'))))
      await failureOf(transaction(async () => (hooks('failed'), note('failed').then(inner).then(throwMine))))
      expect(calls).toEqual([])
    })
    expect([await notes(), calls]).toEqual([
      ['kept'],
      ['kept committed', 'nested undone', 'failed undone', 'inner undone'],
    ])
  })

  test("does not make its parent wait, and never undoes the parent's statement in silence", async () => {
    const { txm, transaction, note } = setUp()
    const [begun, written] = [latch(), latch()]
    const run = txm.run(async () => {
      const failing = failureOf(
        transaction((trx) =>
          trx
            .note('own')
            .then(begun.open)
            .then(() => written.opened)
            .then(throwMine),
        ),
      )
      await begun.opened
      await note('parent').then(written.open)
      await failing
    })
    expect([await failureOf(run), await notes()]).toEqual([expect.any(RollbackOnlyError), []])
  })

  test('lets a sibling go ahead once it has been idle for a second', async () => {
    const { txm, transaction } = setUp()
    const bothThere = barrier(2)
    await txm.run(() => Promise.all(['a', 'b'].map((text) => transaction((trx) => trx.note(text).then(bothThere)))))
    expect(await notes()).toEqual(['a', 'b'])
  })

  test('keeps its turn while a slow statement runs', async () => {
    const { txm, transaction } = setUp()
    const slow = () => transaction((trx) => trx.query('select pg_sleep(1.2)').then(throwMine))
    await txm.run(() => Promise.allSettled([slow(), transaction((trx) => trx.note('b'))]))
    expect(await notes()).toEqual(['b'])
  })

  test("shows its code the scope's own handle", async () => {
    const { txm, transaction } = setUp()
    expect(await txm.run((tx) => transaction(async () => txm.current() === tx))).toBe(true)
  })
})

describe("outside a scope, txm.afterCommit in an ORM's own transaction", () => {
  test('waits for its COMMIT, and follows its savepoints', async () => {
    const { txm, transaction } = setUp()
    const seen: unknown[] = []
    await transaction(async (trx) => {
      await trx.note('a')
      txm.afterCommit(async () => seen.push(await notes()))
      await trx.nested(async () => txm.afterCommit(() => seen.push('kept')))
      await failureOf(trx.nested(async () => (txm.afterCommit(() => seen.push('undone')), throwMine())))
      await txm.run({ propagation: 'supports' }, (tx) => tx.afterCommit(() => seen.push('supports')))
      await turns()
      expect(seen).toEqual([])
    })
    await txm.close()
    expect(seen).toEqual(['kept', 'supports', ['a']])
  })

  test.for([
    ['it throws', throwMine],
    ['its COMMIT is a quiet ROLLBACK', (trx) => trx.query('select 1 / 0').catch(() => {})],
    ['its connection dies', (trx) => trx.query('select pg_terminate_backend(pg_backend_pid())')],
  ])('does not run if %s', async ([, end]) => {
    const { txm, transaction } = setUp()
    const hook = vi.fn()
    await transaction(async (trx) => (txm.afterCommit(hook), end(trx))).catch(() => {})
    await txm.close()
    expect(hook).not.toHaveBeenCalled()
  })

  test('follows an independent transaction inside it, and runs at once from what outlives it', async () => {
    const { txm, transaction } = setUp()
    const calls: string[] = []
    const over = latch()
    let straggler
    await failureOf(
      transaction(async () => {
        await transaction(async () => txm.afterCommit(() => calls.push('inner')))
        straggler = over.opened.then(() => txm.afterCommit(() => calls.push('later')))
        throw mine
      }),
    )
    over.open()
    await straggler
    expect(calls).toEqual(['inner', 'later'])
  })
})

test.for(['in', 'outside'])('%s a scope, a hook from before BEGIN or after ROLLBACK does not run', async (where) => {
  const { txm, router, bare } = setUp()
  const hook = vi.fn()
  const call = () =>
    failureOf(
      router.ownTransaction(() => {
        txm.afterCommit(hook)
        return bare((trx) => trx.note('a').then(throwMine)).finally(() => txm.afterCommit(hook))
      }),
    )
  await (where === 'in' ? txm.run(call) : call())
  expect([hook.mock.calls, await notes()]).toEqual([[], []])
})

describe.for(['bare', 'transaction'] as const)("a local setting of an ORM's transaction (%s)", (kind) => {
  const scope = { settings: { 'app.tenant': 'scope' } }
  const setTenant = (trx, value) => trx.query("select set_config('app.tenant', $1, true)", [value])

  test('holds for its own statements alone, and ends with it', async () => {
    const { txm, show, [kind]: transaction } = setUp()
    const read = (tenant) =>
      transaction(async (trx) => {
        await setTenant(trx, tenant)
        return Promise.all([trx.show('app.tenant'), show('app.tenant'), trx.show('app.tenant')])
      })
    const seen = await txm.run(scope, async () => [await Promise.all([read('a'), read('b')]), await show('app.tenant')])
    expect(seen).toEqual([
      [
        ['a', 'scope', 'a'],
        ['b', 'scope', 'b'],
      ],
      'scope',
    ])
  })

  test.for([
    ['set local role pg_monitor', 'role', 'pg_monitor'],
    ['set local session authorization pg_monitor', 'session_authorization', 'pg_monitor'],
    ["SET /* for the report */ LOCAL TIME ZONE 'Asia/Tokyo'", 'timezone', 'Asia/Tokyo'],
    [`set local search_path = "A, b", public`, 'search_path', '"A, b", public'],
    [`select 1; set local "App".note to 'it''s \\'`, 'app.note', "it's \\"],
    ["select pg_catalog.set_config(cast('lock_timeout' as text), '2s', 't'::boolean)", 'lock_timeout', '2s'],
    ['-- for the report\nset session "App".note = 1; set app.note = 2', 'app.note', '2'],
    ["select set_config('app.other', 'b', false)", 'app.other', 'b'],
  ])('is recognised in %j', async ([sql, name, value]) => {
    const { txm, show, [kind]: transaction } = setUp()
    await txm.run(async () => {
      const before = (await show(name)) ?? ''
      const inside = await transaction(async (trx) => {
        await trx.query(sql)
        return [await trx.show(name), await show(name), await trx.show(name)]
      })
      expect([inside, await show(name)]).toEqual([[value, before, value], before])
    })
  })

  test("cannot take the scope's role away with RESET", async () => {
    const { txm, show, [kind]: transaction } = setUp()
    const role = await txm.run({ settings: { role: 'pg_monitor' } }, async () => {
      await transaction((trx) => trx.query('reset role'))
      return show('role')
    })
    expect(role).toBe('pg_monitor')
  })

  test('holds for locks, claims and versioned calls, which have no handle', async () => {
    await database.query(`
      drop table if exists papers;
      create table papers (id int primary key, tenant text, version int);
      insert into papers values (1, 'a', 1), (2, 'b', 1);
      alter table papers enable row level security;
      create policy own on papers using (tenant = current_setting('app.tenant'));
      grant all on papers to pg_monitor`)
    const { txm, [kind]: transaction } = setUp()
    const ids = (rows) => rows.map(({ id }) => id)
    const claimAll = (tx) => tx.claim({ table: 'papers', orderBy: { id: 'asc' }, limit: 9 }).then(ids)
    await txm.run(async (tx) => {
      await transaction(async (trx) => {
        await setTenant(trx, 'a')
        await trx.query('set local role pg_monitor')
        expect(ids((await tx.lock(rowLock('papers', [1, 2])))[0])).toEqual([1])
        expect(await claimAll(tx)).toEqual([1])
        const steal = tx.updateVersioned({ table: 'papers', where: { id: 2 }, version: 1, set: { tenant: 'a' } })
        expect(await failureOf(steal)).toBeInstanceOf(RowNotFoundError)
      })
      expect(await claimAll(tx)).toEqual([1, 2])
    })
    expect(await database.column('select tenant from papers order by id')).toEqual(['a', 'b'])
  })

  test('follows its savepoints and its rollback', async () => {
    const { txm, show, [kind]: transaction } = setUp()
    const seen: unknown[] = []
    await txm.run(scope, async () => {
      await transaction(async (trx) => {
        await setTenant(trx, 'a')
        await failureOf(trx.nested(() => setTenant(trx, 'b').then(() => trx.query('select 1 / 0'))))
        seen.push(await trx.show('app.tenant'))
        await trx.nested(() => setTenant(trx, 'c'))
        seen.push(await show('app.tenant'), await trx.show('app.tenant'))
      })
      await failureOf(transaction((trx) => setTenant(trx, 'd').then(throwMine)))
      seen.push(await show('app.tenant'))
    })
    expect(seen).toEqual(['a', 'scope', 'c', 'scope'])
  })

  test('is gone when the deferred triggers run', async () => {
    await database.query(`
      create or replace function tell() returns trigger language plpgsql as
        $$ begin insert into notes values (current_setting('app.tenant')); return null; end $$;
      create constraint trigger tell after update on accounts initially deferred for each row execute function tell()`)
    const { txm, [kind]: transaction } = setUp()
    await txm.run(scope, async (tx) => {
      await tx.query('update accounts set balance = 1 where id = 1')
      await transaction((trx) => setTenant(trx, 'a'))
    })
    await database.query('drop trigger tell on accounts')
    expect(await notes()).toEqual(['scope'])
  })

  test("that the server does not know fails with the server's error, and alone", async () => {
    const { txm, note, [kind]: transaction } = setUp()
    await txm.run(async () => {
      expect((await failureOf(transaction((trx) => trx.query('set local nonsense = 1')))).code).toBe('42704')
      await note('after')
    })
    expect(await notes()).toEqual(['after'])
  })

  test('whose name is computed is refused, and the scope fails', async () => {
    const { txm, note, [kind]: transaction } = setUp()
    const computed = (trx) => trx.query("select set_config('app.' || $1, 'a', true)", ['tenant'])
    const error = await failureOf(txm.run(() => note('a').then(() => failureOf(transaction(computed)))))
    expect([error.cause, await notes()]).toEqual([expect.any(UnsupportedError), []])
  })
})

describe('what a savepoint cannot give is warned of', () => {
  let scopes = 0

  /** The codes of the warnings of one scope. Each has a new name, because a warning is given once for a name. */
  async function warningsOf(fn) {
    const tools = setUp()
    const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    try {
      await tools.txm.run({ name: `warned ${++scopes}` }, (tx) => fn({ ...tools, tx }))
      return emit.mock.calls.map(([, { code }]) => code)
    } finally {
      emit.mockRestore()
    }
  }
  const withdraw = async (trx) => {
    const { rows } = await trx.query('select balance from accounts where id = 1 for update')
    await trx.query('update accounts set balance = $1 where id = 1', [rows[0].balance - 1])
  }

  test('transactions that overlap, and not those that take turns or only read', async () => {
    const twice = (transaction, fn) => Promise.all([transaction(fn), transaction(fn)])
    expect(await warningsOf(({ bare }) => twice(bare, withdraw))).toEqual(['TXSCOPE_OVERLAP'])
    expect(await warningsOf(({ transaction }) => twice(transaction, withdraw))).toEqual([])
    expect(await warningsOf(({ bare }) => twice(bare, (trx) => trx.query('select 1')))).toEqual([])
  })

  test.for([
    ['select 1 from accounts for no key update', ['TXSCOPE_OVERLAP']],
    ['select pg_advisory_xact_lock(1)', ['TXSCOPE_OVERLAP']],
    ["select 'for update'", []],
  ])("the scope's write beside a transaction that has sent %j", async ([sql, codes]) => {
    const [sent, written] = [latch(), latch()]
    const beside = ({ transaction, note }) =>
      Promise.all([
        transaction((trx) => trx.query(sql).then(() => (sent.open(), written.opened))),
        sent.opened.then(() => note('beside')).then(() => written.open()),
      ])
    expect(await warningsOf(beside)).toEqual(codes)
  })

  test.for([
    'create temp table staged (id int) on commit drop',
    'set constraints all immediate',
    'reset all',
    "do $$ begin perform set_config('app.hidden', 'a', true); end $$",
  ])('%s', async (sql) => {
    expect(await warningsOf(({ transaction }) => transaction((trx) => trx.query(sql)))).toEqual(['TXSCOPE_OUTLASTS'])
  })

  test("a deferred trigger, which runs without the transaction's settings", async () => {
    const write = ({ transaction }) =>
      transaction((trx) => trx.query("set local app.tenant = 'a'").then(() => withdraw(trx)))
    expect(await warningsOf(write)).toEqual([])
    await database.query(`
      create function audit() returns trigger language plpgsql as $$ begin return null; end $$;
      create constraint trigger audit after update on accounts initially deferred for each row execute function audit()`)
    const warnings = await warningsOf(write)
    await database.query('drop trigger audit on accounts')
    expect(warnings).toEqual(['TXSCOPE_OUTLASTS'])
  })
})

test('an attempt that refuses to repeat its predecessor ends the call with the conflict', async () => {
  const { txm, router, note } = setUp()
  const refs = []
  const stop = forceRetries(txm)
  const run = txm.run(async (tx) => {
    refs.push(router.scope().attemptRef)
    await note('a')
    if (tx.attempt > 1) refs[1].refuseToRepeat()
  })
  expect([await failureOf(run.finally(stop)), await notes()]).toEqual([expect.any(ForcedRetry), []])
  expect([refs[0] === refs[1], refs[0].call === refs[1].call]).toEqual([false, true])
})
