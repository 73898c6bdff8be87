import type { Dialect } from 'txscope/driver'
import type { ConformanceTarget } from './target.js'

export const ACCOUNTS = 'conformance_accounts'
export const ENTRIES = 'conformance_entries'
export const SEATS = 'conformance_seats'
/** For the case that tries DDL in a scope. */
export const SCRATCH = 'conformance_scratch'
export const FOREIGN_KEY = 'conformance_entries_account'
/** Names that only survive if they are quoted. */
export const ODD = { table: 'conformance "odd` ?name', column: "se'lect ?$1" }

export interface Account {
  id: number
  balance: number
  version: number
}

export async function createTables(target: ConformanceTarget, dialect: Dialect): Promise<void> {
  const odd = dialect.quote(ODD.table)
  const deferrable = target.features.deferConstraints ? 'deferrable initially immediate' : ''
  const statements = [
    ...[ENTRIES, ACCOUNTS, SEATS, SCRATCH, odd].map((table) => `drop table if exists ${table}`),
    `create table ${ACCOUNTS} (id integer primary key, balance integer not null, version integer not null default 1,
      constraint conformance_covered check (balance >= 0))`,
    `create table ${ENTRIES} (id integer primary key, account_id integer,
      constraint ${FOREIGN_KEY} foreign key (account_id) references ${ACCOUNTS} (id) ${deferrable})`,
    `create table ${SEATS} (hall varchar(40) not null, seat integer not null, primary key (hall, seat))`,
    `insert into ${SEATS} values ('a', 1), ('a', 2), ('B', 1), ('7', 1), ('it''s; --', 1)`,
    `create table ${odd} (${dialect.quote(ODD.column)} integer primary key, version integer not null)`,
    `insert into ${odd} values (1, 1)`,
  ]
  for (const sql of statements) await target.query(sql)
}

/** Every case starts with five accounts of 100, and no entries. */
export async function resetRows(target: ConformanceTarget): Promise<void> {
  await target.query(`delete from ${ENTRIES}`)
  await target.query(`delete from ${ACCOUNTS}`)
  await target.query(`insert into ${ACCOUNTS} (id, balance) values (1, 100), (2, 100), (3, 100), (4, 100), (5, 100)`)
}
