import type { Collection, Db, Document, MongoClient } from 'mongodb'
import { InvalidOptionsError } from 'txscope'
import type { Where } from 'txscope/driver'
import { codeOf, NAMESPACE_EXISTS } from './classify.js'

/** A collection whose `_id` may be of any type. */
export type AnyCollection = Collection<{ _id: never } & Document>

/** Finds the collections that the engine's calls name, on the plain client. */
export class Namespaces {
  readonly #client: MongoClient
  readonly #database: string | undefined

  constructor(client: MongoClient, database: string | undefined) {
    this.#client = client
    this.#database = database
  }

  /** Whatever the client prefers, txscope reads from the primary and writes to a majority. */
  database(name = this.#database): Db {
    const writeConcern = { w: 'majority' } as const
    return this.#client.db(name, { readPreference: 'primary', writeConcern, raw: false })
  }

  /** `table` is `[collection]` or `[database, collection]`. */
  collection(table: readonly string[]): AnyCollection {
    return this.database(table.at(-2)).collection(table.at(-1) as string)
  }
}

/** For the failure of `create`: rethrows it, unless the collection is there already. */
export function unlessItExists(error: unknown): void {
  if (codeOf(error) !== NAMESPACE_EXISTS) throw error
}

/** Under `$eq` a value is only ever compared, be it `{ $gt: 0 }` or a RegExp. */
export function filterOf(where: Where): Document {
  checkFields(where)
  return Object.fromEntries(Object.entries(where).map(([name, value]) => [name, { $eq: value }]))
}

export function checkFields(fields: Where): void {
  for (const [name, value] of Object.entries(fields)) {
    checkFieldName(name)
    checkValue(name, value)
  }
}

export function checkFieldName(name: string): void {
  if (!name.startsWith('$') && !name.includes('.')) return
  throw new InvalidOptionsError(
    `MongoDB would read the name ${JSON.stringify(name)} as an operator or a path. Name a top-level field, or use txm.pool.`,
  )
}

/** The client would leave out a function or symbol, and wrap a long bigint around to another number. */
export function checkValue(name: string, value: unknown): void {
  if (typeof value === 'function' || typeof value === 'symbol') {
    throw new InvalidOptionsError(`The value for "${name}" is a ${typeof value}, which MongoDB cannot hold.`)
  }
  if (typeof value === 'bigint' && !fitsInLong(value)) {
    throw new InvalidOptionsError(
      `The value for "${name}" is a bigint of more than 64 bits, which MongoDB cannot hold.`,
    )
  }
}

export function fitsInLong(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value
}
