import { explore } from '@txscope/testing'
import { advisoryLock, rowLock } from 'txscope'
import { beforeAll, expect, test } from 'vitest'

/** The four classic races and their fixes, in SQL that PostgreSQL and MariaDB share. */
export function describeRaces(database, createManager) {
  beforeAll(() =>
    database.query(`
      create table accounts (id int primary key, balance int not null, version int not null default 1);
      create table bookings (seat int not null)`),
  )
  const setup = () =>
    database.query(`
      delete from bookings; delete from accounts;
      insert into accounts (id, balance) values (1, 100), (2, 100)`)
  const balances = () => database.column('select balance from accounts order by id')
  const passed = { complete: true, diverged: 0, violation: undefined }

  const deposits = (txm, options, amounts = [10, 20]) => ({
    setup,
    actors: amounts.map(
      (amount) => () =>
        txm.run(options, async (tx) => {
          const { rows } = await tx.query('select balance from accounts where id = 1')
          await tx.query(`update accounts set balance = ${rows[0].balance + amount} where id = 1`)
        }),
    ),
    invariant: async () => expect((await balances())[0]).toBe(amounts.reduce((sum, amount) => sum + amount, 100)),
  })

  test('finds a lost update, the same way every time', async () => {
    const txm = createManager()
    const first = await explore(txm, deposits(txm, {}))
    expect(first).toMatchObject({ complete: false, violation: { kind: 'invariant', error: { actual: 110 } } })
    expect(first.violation.schedule.order).toBe('ABBBAA')
    const second = await explore(txm, deposits(txm, {}))
    expect([second.schedules, second.violation.message]).toEqual([first.schedules, first.violation.message])
  })

  test.each([
    ['a declared lock', {}, { locks: [rowLock('accounts', [1])] }],
    ["the database's lock alone", { admission: false }, { locks: [rowLock('accounts', [1])] }],
    ['an advisory lock', { admission: false }, { isolation: 'read committed', locks: [advisoryLock('account 1')] }],
  ])('passes the update under %s', async (_, managerOptions, options) => {
    const txm = createManager(managerOptions)
    // Either goes first. The other comes to wait after one of its three statements, or comes after its COMMIT.
    expect(await explore(txm, deposits(txm, options))).toEqual({ ...passed, schedules: 8 })
  })

  test('passes the update with a version, through the retries that it takes', async () => {
    const txm = createManager({ defaults: { isolation: 'read committed' } })
    let retries = 0
    txm.on('retry', () => retries++)
    const deposit = (amount) => () =>
      txm.run((tx) =>
        tx.modifyVersioned({ table: 'accounts', where: { id: 1 } }, (row) => ({ balance: row.balance + amount })),
      )
    expect(await explore(txm, { ...deposits(txm, {}), actors: [deposit(10), deposit(20)] })).toMatchObject(passed)
    expect(retries).toBeGreaterThan(0)
  })

  test('finds a lost update among three actors, and passes them under a lock', async () => {
    const txm = createManager()
    expect((await explore(txm, deposits(txm, {}, [1, 2, 4]))).violation.kind).toBe('invariant')
    const add = (amount) => () =>
      txm.run({ locks: [rowLock('accounts', [1])] }, (tx) =>
        tx.query(`update accounts set balance = ${tx.locked[0][0].balance + amount} where id = 1`),
      )
    const locked = await explore(txm, { ...deposits(txm, {}, [1, 2, 4]), actors: [add(1), add(2), add(4)] })
    // Six orders of admission, each with 14 places for the second and the third to arrive.
    expect(locked).toEqual({ ...passed, schedules: 6 * 14 })
  })

  test('finds a write skew under repeatable read', async () => {
    const txm = createManager()
    const { violation } = await explore(txm, withdrawals(txm, 'repeatable read'))
    expect(violation.error.actual).toBe(-100)
  })

  test('finds a check-then-insert race, and passes it under a lock', async () => {
    const txm = createManager({ defaults: { isolation: 'read committed' } })
    const bookings = (locks) => {
      const book = () =>
        txm.run({ locks }, async (tx) => {
          if ((await tx.query('select * from bookings where seat = 7')).rowCount > 0) throw new Error('Taken.')
          await tx.query('insert into bookings values (7)')
        })
      const invariant = (outcomes) =>
        expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected'])
      return { setup, actors: [book, book], invariant }
    }
    expect((await explore(txm, bookings([]))).violation.kind).toBe('invariant')
    expect(await database.column('select seat from bookings')).toEqual([7, 7])
    expect(await explore(txm, bookings([advisoryLock('seat 7')]))).toMatchObject(passed)
  })

  test('finds a lock-order deadlock although a retry would hide it, and passes declared locks', async () => {
    const txm = createManager({ admission: false })
    const transfers = (locks) => ({
      setup,
      actors: [
        [1, 2],
        [2, 1],
      ].map(
        ([from, to]) =>
          () =>
            txm.run({ locks: locks(from, to) }, async (tx) => {
              await tx.query(`update accounts set balance = balance - 5 where id = ${from}`)
              await tx.query(`update accounts set balance = balance + 5 where id = ${to}`)
            }),
      ),
      invariant: async () => expect(await balances()).toEqual([100, 100]),
    })
    const { violation } = await explore(
      txm,
      transfers(() => []),
    )
    expect([violation.kind, txm.classify(violation.error)]).toEqual(['deadlock', 'deadlock'])
    expect(violation.schedule.steps.at(-1)).toMatchObject({ kind: 'error', text: expect.stringMatching(/deadlock/i) })
    expect(
      await explore(
        txm,
        transfers((from, to) => [rowLock('accounts', [from, to])]),
      ),
    ).toMatchObject(passed)
  })

  function withdrawals(txm, isolation) {
    const withdraw = (id) => () =>
      txm.run({ isolation }, async (tx) => {
        const { rows } = await tx.query('select sum(balance) as total from accounts')
        if (rows[0].total >= 150) await tx.query(`update accounts set balance = balance - 150 where id = ${id}`)
      })
    const invariant = async () => expect((await balances()).reduce((a, b) => a + b)).toBe(50)
    return { setup, actors: [withdraw(1), withdraw(2)], invariant }
  }

  return { setup, balances, passed, deposits, withdrawals }
}
