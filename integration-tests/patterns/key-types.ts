import { startWorker } from '@txscope/patterns'
import type { TransactionManager } from 'txscope'
import { expect } from 'vitest'
import type { Target } from './targets.js'
import { stopLater, until } from './until.js'

const MICROSECONDS = [1, 2, 3].map((n) => `'2024-03-04 05:06:07.00000${n}'`)
const LARGE = ['9007199254740993', '9007199254740992', '9007199254740994']
const DECIMALS = [1, 2, 3].map((n) => `1.0000000000000000000${n}`)
const FLOATS = ['0.1', '0.10000001', '0.10000002']
const DOUBLES = ['0.30000000000000004', '0.3', '1.5e-300']
const TEXTS = [`'Zoë 😀'`, `'Zoë 😁'`, `'it''s ?'`]
const BYTES = ['ff00', 'fe00', 'ff01']

/** For each system: types of key, each with three values in SQL that JavaScript or a pool's options may confuse. */
export const KEYS: Record<Target['system'], [type: string, keys: string[]][]> = {
  postgresql: [
    ['timestamptz', MICROSECONDS],
    ['double precision', DOUBLES],
    ['bigint', LARGE],
    ['bytea', BYTES.map((hex) => `'\\x${hex}'`)],
    ['timestamp', MICROSECONDS],
    ['numeric', DECIMALS],
    ['real', FLOATS],
    ['text', TEXTS],
    ['interval', MICROSECONDS.map((_, n) => `'1 day ${n} microseconds'`)],
    ['jsonb', LARGE.map((n) => `'[${n}]'`)],
    ['information_schema.time_stamp', [1, 2, 3].map((n) => `'2024-03-04 05:06:07.0${n}'`)],
  ],
  mysql: [
    ['datetime(6)', MICROSECONDS],
    ['varchar(20) character set utf8mb4 collate utf8mb4_bin', TEXTS],
    ['bigint', LARGE],
    ['binary(2)', BYTES.map((hex) => `X'${hex}'`)],
    ['timestamp(6)', MICROSECONDS],
    ['bigint unsigned', [3, 4, 5].map((n) => `1844674407370955161${n}`)],
    ['decimal(30, 20)', DECIMALS],
    ['float', FLOATS],
    ['double', DOUBLES],
    ['bit(64)', LARGE],
    ['varchar(20) character set latin1 collate latin1_bin', [`'Zoë'`, `'Zoé'`, `'Zoe'`]],
  ],
  sqlite: [
    ['bigint', LARGE],
    ['real', DOUBLES],
    ['blob', BYTES.map((hex) => `X'${hex}'`)],
    ['text', TEXTS],
    ['any_blob', ['1', `'1'`, `X'31'`]],
  ],
}

/** The first two rows throw until the third is done, and then succeed. */
export async function expectExactKeys(target: Target, txm: TransactionManager, type: string, keys: string[]) {
  await target.exec(`drop table if exists keyed;
    create table keyed (id ${type} not null unique, name varchar(9) not null, state varchar(9) not null);
    insert into keyed values ${keys.map((key, n) => `(${key}, '${'abc'[n]}', 'waiting')`).join()}`)
  const [done, errors, columns] = [[], new Set(), new Set()]
  const worker = startWorker(txm, {
    claim: { table: 'keyed', where: { state: 'waiting' }, orderBy: { name: 'asc' } },
    options: { isolation: 'read committed' },
    pollMs: 20,
    onError: (error) => errors.add(error),
    handle: async (row, tx) => {
      const name = Buffer.from(row.name as string).toString()
      columns.add(Object.keys(row).join())
      if (name !== 'c' && done.length === 0) throw 'not yet'
      await tx.query(`update keyed set state = 'done' where name = '${name}'`)
      done.push(name)
    },
  })
  stopLater(worker)
  await until(() => done.length === 3 || errors.size > 1, 10_000).finally(worker.stop)
  expect([...errors]).toEqual(['not yet'])
  expect([...columns]).toEqual(['id,name,state'])
  expect(await target.count(`keyed where state = 'done'`)).toBe(3)
}
