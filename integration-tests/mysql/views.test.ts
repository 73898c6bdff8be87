import { rowLock, UnsupportedError } from 'txscope'
import { beforeAll, describe, expect, test } from 'vitest'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const database = await useMariadb()
const SIZE = 1_300
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1)

const LOCKING = {
  plain: 'select * from accounts',
  renamed: 'select id, balance as money from accounts order by balance desc',
  nested: 'select * from plain',
  joined: 'select a.id, o.account from accounts a join orders o on o.account = a.id',
  outer_joined: 'select a.id, o.account from accounts a left join orders o on o.account = a.id',
}
const COPYING = {
  grouped: 'select a.id, count(o.id) as n from accounts a left join orders o on o.account = a.id group by a.id',
  united: 'select id from accounts where id < 9 union all select id from accounts where id >= 9',
  distinguished: 'select distinct id, balance from accounts',
  limited: 'select * from accounts limit 100',
  summed: 'select max(id) + 0 as id from accounts',
  numbered: 'select id, row_number() over () as n from accounts',
  temptable: 'select * from accounts',
  over_grouped: 'select * from grouped',
  joined_to_grouped: 'select g.id, o.account from grouped g join orders o on o.account = g.id',
  derived: 'select * from (select * from accounts) as a',
  outer_derived: 'select a.id, o.account from (select * from accounts) as a left join orders o on o.account = a.id',
  common: 'with a as (select * from accounts) select * from a',
}

/** The accounts that another connection cannot lock. */
async function locked() {
  const free = new Set(await database.column('select id from accounts force index (primary) for update skip locked'))
  return upTo(SIZE).filter((id) => !free.has(id))
}

describe.skipIf(mariadb.missing)(mariadb.title('locks through a view, on MySQL'), () => {
  beforeAll(async () => {
    await database.query(
      `create table accounts (id int primary key, balance int, version int default 1);
      create table orders (id int primary key, account int, index (account));
      insert into accounts (id, balance) values ?; insert into orders select id, id from accounts;
      analyze table accounts, orders`,
      [upTo(SIZE).map((id) => [id, id])],
    )
    for (const [name, select] of Object.entries({ ...LOCKING, ...COPYING })) {
      await database.query(`create ${name === 'temptable' ? 'algorithm = temptable' : ''} view ${name} as ${select}`)
    }
  })

  test.each(Object.keys(LOCKING))('the view %s locks the rows of its table, and no others', async (view) => {
    const txm = createMariadbManager(database)
    for (const count of [1, 2, 1_200]) {
      await txm.run({ locks: [rowLock(view, upTo(count), { required: true })] }, async () => {
        expect(await locked()).toEqual(upTo(count))
      })
    }
    await txm.run(async (tx) => {
      expect(await tx.claim({ table: view, where: { id: 7 }, limit: 1 })).toMatchObject([{ id: 7 }])
      expect(await locked()).toEqual([7])
    })
  })

  test('a view with a subquery among its columns locks its row', async () => {
    await database.query(
      'create view counted as select id, (select count(*) from orders where account = a.id) as n from accounts a',
    )
    await createMariadbManager(database).run({ locks: [rowLock('counted', [3])] }, async () => {
      expect(await locked()).toContain(3)
    })
  })

  test.each([3, 10])('a view of a table of %i rows locks only those that are asked for', async (size) => {
    await database.query(
      `create table few${size} (id int primary key, n int); insert into few${size} (id) values ?; analyze table few${size};
      create view of_few${size} as select * from few${size}`,
      [upTo(size).map((id) => [id])],
    )
    await createMariadbManager(database).run({ locks: [rowLock(`of_few${size}`, upTo(size - 1))] }, async () => {
      expect(await database.column(`select id from few${size} for update skip locked`)).toEqual([size])
    })
  })

  test.each(Object.keys(COPYING))('the view %s, which would lock nothing, is refused each time', async (view) => {
    const txm = createMariadbManager(database)
    const refusal = { name: 'UnsupportedError', message: expect.stringContaining(`"${view}" is a view`) }
    for (const mode of ['update', 'share'] as const) {
      await expect(txm.run({ locks: [rowLock(view, [1], { mode })] }, () => {})).rejects.toMatchObject(refusal)
    }
    await expect(txm.run((tx) => tx.claim({ table: view, limit: 1 }))).rejects.toMatchObject(refusal)
    const writing = txm.run((tx) => tx.updateVersioned({ table: view, where: { id: 1 }, version: 1, set: {} }))
    await expect(writing).rejects.toThrow()
  })

  test('a view that is replaced by one that locks nothing is refused at once', async () => {
    await database.query('create view changing as select id, balance from accounts')
    const txm = createMariadbManager(database)
    const lock = () => txm.run({ locks: [rowLock('changing', [1])] }, () => {})
    await lock()
    await database.query('create or replace view changing as select distinct id, balance from accounts')
    await expect(lock()).rejects.toThrow(UnsupportedError)
  })

  test('a shared lock through a view works in a read-only scope', async () => {
    const options = { readOnly: true, locks: [rowLock('nested', [2], { mode: 'share' })] }
    await createMariadbManager(database).run(options, async () => expect(await locked()).toEqual([2]))
  })

  test("a user who may not see the views' definitions gets the same answers", async () => {
    const name = database.name.slice(-24)
    const user = `'${name}'@'127.0.0.1'`
    const grants = ['plain', 'grouped', 'derived'].map((view) => `grant select, update on ${view} to ${user}`)
    await database.query(`create user ${user}; ${grants.join(';')}`)
    database.defer(() => database.query(`drop user ${user}`))
    const txm = createMariadbManager(database, {
      pool: { uri: Object.assign(new URL(database.url), { username: name, password: '' }).href },
    })
    await txm.run({ locks: [rowLock(`${database.name}.plain`, [1, 2])] }, async () =>
      expect(await locked()).toEqual([1, 2]),
    )
    for (const view of ['grouped', 'derived']) {
      await expect(txm.run({ locks: [rowLock(view, [1])] }, () => {})).rejects.toThrow(UnsupportedError)
    }
  })
})
