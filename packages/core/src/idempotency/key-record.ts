import { createHash, randomUUID } from 'node:crypto'
import type { IdempotencyKey } from '../options/options.js'
import type { KeyRecord } from '../port/index.js'

export function newRecord({ key, namespace = '', fingerprint }: IdempotencyKey, scopeName: string): KeyRecord {
  // A hash fits the column however long the fingerprint is, and keeps a request's content out of the table.
  const hash = createHash('sha256').update(fingerprint ?? scopeName)
  return { key, namespace, fingerprint: hash.digest('hex'), token: randomUUID(), result: null }
}
