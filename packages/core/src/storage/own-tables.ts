import { UnsupportedError } from '../errors.js'
import type { Driver, KeyStore, Send, StoredFormat } from '../port/index.js'

/** Where txscope's own tables are, and how statements reach them. */
export interface OwnTables {
  /** The manager's `schema`. Without one, the tables are found as any unqualified name is. */
  readonly schema: string | undefined
  readonly keys: KeyStore
  /** `format`, with its row in that schema's `txscope_formats`. */
  locate(format: StoredFormat): StoredFormat
  /** For statements in a transaction. With a schema they run with the connection's rights, whatever the scope's role. */
  within(send: Send): Send
}

export function ownTables(driver: Pick<Driver, 'keys' | 'inSchema'>, schema: string | undefined): OwnTables {
  if (schema === undefined) return { schema, keys: driver.keys, locate: (format) => format, within: (send) => send }
  if (!driver.inSchema) {
    throw new UnsupportedError(
      'This database has no schemas for txscope to keep its tables in. Leave options.schema out.',
    )
  }
  const { keys, asOwner = (send) => send } = driver.inSchema(schema)
  return { schema, keys, locate: (format) => ({ ...format, schema }), within: asOwner }
}
