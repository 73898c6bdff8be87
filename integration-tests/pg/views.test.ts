import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { rowLock, UnsupportedError } from 'txscope'
import { describe, expect, test } from 'vitest'

const database = await useDatabase()
await database.query(`
  create table accounts (id int primary key, balance int);
  create table archive (id int primary key, balance int);
  insert into accounts values (1, 10);
  create function listed() returns setof accounts language plpgsql as 'begin return query select * from accounts; end';
  create view united as select * from accounts union all select * from archive;
  create view common as with given as (select * from accounts) select * from given;
  create view computed as select * from listed();
  create view "it's $1\\" as select * from united;
  create view filtered as select * from accounts where balance > 0;
  create view guarded with (security_barrier) as select * from filtered where id > 0;
  create view joined as select accounts.* from accounts join (values (1)) as chosen (id) using (id)`)

const free = () => database.column('select id from accounts for update skip locked')

describe.each([
  ['rowLock', async (tx, table) => (await tx.lock(rowLock(table, [1, 2])))[0]],
  ['claim', (tx, table) => tx.claim({ table, where: { balance: 10 }, limit: 1 })],
])('%s', (_, take) => {
  test.each(['united', 'common', 'computed', "it's $1\\"])('refuses the view %s each time', async (view) => {
    const txm = createManager(database)
    for (let round = 0; round < 2; round++) {
      await expect(txm.run((tx) => take(tx, view))).rejects.toThrow(UnsupportedError)
    }
  })

  test.each([
    ['accounts', 2],
    ['filtered', 3],
    ['guarded', 3],
    ['joined', 3],
  ])('locks through %s, in %i round trips and from then on in two', async (table, first) => {
    const relay = await database.relay()
    const txm = createManager(database, { pool: { connectionString: relay.url, max: 1 } })
    await txm.pool.query('select 1')
    for (const flights of [first, 2]) {
      relay.resetFlights()
      const seen = await txm.run(async (tx) => [await take(tx, table), await free()])
      expect([...seen, relay.flights]).toStrictEqual([[{ id: 1, balance: 10 }], [], flights])
    }
  })
})
