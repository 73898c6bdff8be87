import { z } from 'zod'
import { check } from '../check.js'
import type { KeyStore, Send } from '../port/index.js'
import type { Formats } from '../storage/formats.js'

/** Each batch commits by itself, so that a purge holds no lock for long. */
const BATCH = 1_000

const schema = z.strictObject({ olderThanMs: z.number().min(0) })

/** `send` is outside any transaction. */
export async function purgeKeys(keys: KeyStore, formats: Formats, send: Send, options: unknown): Promise<number> {
  const { olderThanMs } = check(schema, options, 'purgeKeys')
  await formats.check(keys.format, send)
  let total = 0
  try {
    for (;;) {
      const deleted = await keys.purge(olderThanMs, BATCH, send)
      total += deleted
      if (deleted < BATCH) return total
    }
  } catch (error) {
    throw formats.explain(keys.format, error)
  }
}
