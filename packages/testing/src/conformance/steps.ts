import assert from 'node:assert/strict'
import type { Transaction } from 'txscope'
import { ACCOUNTS, ENTRIES } from './schema.js'

export function addEntry(tx: Transaction, id: number): Promise<unknown> {
  return tx.query(`insert into ${ENTRIES} (id) values (${id})`)
}

export function deposit(tx: Transaction, id: number, amount: number): Promise<unknown> {
  return tx.query(`update ${ACCOUNTS} set balance = balance + ${amount} where id = ${id}`)
}

export function bufferDeposit(tx: Transaction, id: number, amount: number): void {
  tx.bufferWrite(`update ${ACCOUNTS} set balance = balance + ${amount} where id = ${id}`)
}

export function setBalance(tx: Transaction, id: number, balance: number): Promise<unknown> {
  return tx.query(`update ${ACCOUNTS} set balance = ${balance} where id = ${id}`)
}

export function readBalance(tx: Transaction, id: number): Promise<number> {
  return readNumber(tx, `select balance from ${ACCOUNTS} where id = ${id}`)
}

export async function readNumber(tx: Transaction, sql: string): Promise<number> {
  return Number(Object.values((await tx.query(sql)).rows[0] ?? {})[0])
}

export function ids(rows: readonly object[]): number[] {
  return rows.map((row) => Number((row as { id: unknown }).id))
}

/** What `work` rejects with. */
export function failureOf(work: Promise<unknown>): Promise<unknown> {
  return work.then(
    () => assert.fail('It should have failed, but succeeded.'),
    (error: unknown) => error,
  )
}

export function ignore(): void {}
