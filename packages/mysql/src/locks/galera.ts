// Galera's nodes share nothing but writes. Two transactions on different nodes exclude each other only if they write
// the same row: then the one that commits later is undone, with the error of a deadlock.
import { createHash } from 'node:crypto'
import { UnsupportedError } from 'txscope'
import type { BeginOptions, RowLockStep, SqlReader, Statement } from 'txscope/driver'
import type { Link } from '../connection/link.js'
import { forUpdate } from '../dialect.js'
import { Errno, errnoOf } from '../errno.js'
import { quoteName } from '../quote.js'
import { primaryKeyIn, type Index } from '../tables/indexes.js'
import { TableLookup } from '../tables/table-lookup.js'

const TABLE = 'txscope_locks'
const NAMES_PER_STATEMENT = 500
const CLAIM_ENDING = forUpdate('skip locked')

export const CREATE_LOCK_TABLE = `CREATE TABLE IF NOT EXISTS ${TABLE} (name BINARY(16) NOT NULL PRIMARY KEY) ENGINE = InnoDB`

/**
 * Makes locks that this node has granted count on the others, by writing a row for each. The rows are deleted at once,
 * so the table stays empty; the other nodes get both writes all the same.
 */
export async function announceLocks(
  link: Link,
  names: readonly string[],
  schema: readonly string[] = [],
): Promise<void> {
  const table = quoteName([...schema, TABLE])
  const hashes = [...new Set(names)].map((name) => createHash('sha256').update(name).digest().subarray(0, 16))
  try {
    for (let from = 0; from < hashes.length; from += NAMES_PER_STATEMENT) {
      const batch = hashes.slice(from, from + NAMES_PER_STATEMENT)
      await link.write(`INSERT INTO ${table} (name) VALUES ${batch.map(() => '(?)').join(', ')}`, batch)
      // For a list of names the server would scan the table, and wait for every other scope's row in it.
      const given = `(${batch.map(() => 'SELECT ? AS name').join(' UNION ALL ')}) AS given`
      await link.write(
        `DELETE ${table} FROM ${given} STRAIGHT_JOIN ${table} FORCE INDEX (PRIMARY) ON ${table}.name = given.name`,
        batch,
      )
    }
  } catch (cause) {
    throw refusalFor(cause, table) ?? cause
  }
}

/**
 * Makes every serializable transaction write the same row just before COMMIT. Galera undoes this transaction if a write
 * that has arrived from another node touched what it read. The shared row also catches a write that is still on its way.
 */
export function certifySerializable(link: Link): Promise<void> {
  return announceLocks(link, ['serializable'])
}

/** The columns by which all nodes know a locked row, whichever key it was asked for by. */
export function primaryKeyOnGalera({ table, mode, wait }: RowLockStep, indexes: readonly Index[]): readonly string[] {
  if (wait === 'skip locked') throw skipLockedError()
  if (mode === 'share' || mode === 'key share') {
    throw new UnsupportedError(
      `On Galera a rowLock with mode '${mode}' would hold on one node only. Use the default mode, which holds across the cluster.`,
    )
  }
  const columns = primaryKeyIn(indexes)?.columns
  if (columns) return columns
  throw new UnsupportedError(
    `On Galera a rowLock needs a table with a primary key, and "${table.join('.')}" has none. Add one, or use an advisoryLock.`,
  )
}

export function checkGaleraTransaction({ globalId }: BeginOptions): void {
  if (globalId === undefined) return
  throw new UnsupportedError('Galera cannot prepare a transaction for two-phase commit. Use an outbox or a saga.')
}

/** Refuses `tx.claim`, whose statement the core writes. An ORM's own SQL is the user's to answer for. */
export function checkGaleraStatement(reader: SqlReader, { sql, native }: Statement): void {
  // Only a text that ends in the dialect's own words is read, to see that they are not part of a comment.
  if ((native !== undefined && !(native instanceof TableLookup)) || !sql.endsWith(CLAIM_ENDING)) return
  const lastWords = [...reader.tokens(sql)].slice(-4).map(({ text }) => text)
  if (lastWords.join(' ') === CLAIM_ENDING.toLowerCase()) throw skipLockedError()
}

function skipLockedError(): Error {
  return new UnsupportedError(
    "A Galera node cannot see which rows other nodes hold, so claim and 'skip locked' would hand one row to several. " +
      'Choose the row with a plain SELECT, and take it with a rowLock or updateVersioned.',
  )
}

function refusalFor(cause: unknown, table: string): Error | undefined {
  const reason = "On Galera, locks and 'serializable' hold across nodes by writing to"
  switch (errnoOf(cause)) {
    case Errno.noSuchTable:
      return new UnsupportedError(`${reason} ${table}, which does not exist. Run txm.migrate() on that database.`, {
        cause,
      })
    case Errno.readOnlyTransaction:
      return new UnsupportedError(`${reason} ${table}, which a readOnly scope cannot. Leave out readOnly.`, { cause })
    default:
      return undefined
  }
}
