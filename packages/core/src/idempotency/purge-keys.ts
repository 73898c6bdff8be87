import * as z from 'zod/mini'
import { check } from '../check.js'
import type { Send } from '../port/index.js'
import type { Formats } from '../storage/formats.js'
import type { OwnTables } from '../storage/own-tables.js'

/** Each batch commits by itself, so that a purge holds no lock for long. */
const BATCH = 1_000

const schema = z.strictObject({ olderThanMs: z.number().check(z.gte(0)) })

/** `send` is outside any transaction. */
export async function purgeKeys(tables: OwnTables, formats: Formats, send: Send, options: unknown): Promise<number> {
  const { olderThanMs } = check(schema, options, 'purgeKeys')
  const { keys } = tables
  const format = tables.locate(keys.format)
  await formats.check(format, send)
  let total = 0
  try {
    for (;;) {
      const deleted = await keys.purge(olderThanMs, BATCH, send)
      total += deleted
      if (deleted < BATCH) return total
    }
  } catch (error) {
    throw formats.explain(format, error)
  }
}
