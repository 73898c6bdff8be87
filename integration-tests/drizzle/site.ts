import { scopedDrizzle } from '@txscope/drizzle'
import type { TransactionManager } from 'txscope'
import type { Version } from './version.js'

/** One version of Drizzle on one database. */
export interface Site {
  readonly system: 'postgresql' | 'mysql' | 'sqlite'
  readonly version: Version
  /** The dialect's column builders. */
  readonly core
  /** `pgTable` or its like. */
  table(name: string, columns: object, extras?: (table) => unknown[])
  /** An integer column. */
  integer(name?: string)
  /** Runs any number of statements on a second connection. */
  exec(sql: string): Promise<unknown>
  column(sql: string): Promise<unknown[]>
  createManager(poolSize?: number): TransactionManager
  /** Drizzle on a client that `scopedDrizzle` supplies. */
  drizzle(client, config?: object)
  /** The rows of raw SQL. */
  raw(db, query: unknown): Promise<Record<string, unknown>[]>
  /** Drizzle without txscope. */
  plain(config?: object)
}

export const tablesSql = `
  drop table if exists notes;
  drop table if exists accounts;
  create table accounts (id integer primary key, balance integer not null check (balance >= 0));
  create table notes (id integer primary key, account_id integer not null);
  insert into accounts values (1, 100), (2, 100)`

export function tablesOf({ table, integer }: Site) {
  return {
    accounts: table('accounts', { id: integer().primaryKey(), balance: integer().notNull() }),
    notes: table('notes', { id: integer().primaryKey(), accountId: integer('account_id').notNull() }),
  }
}

/** A new manager, and Drizzle on it. */
export function open(site: Site, config?: object, poolSize = 3) {
  const txm = site.createManager(poolSize)
  return { txm, db: scopedDrizzle(txm, (client) => site.drizzle(client, config)) }
}
