import { z } from 'zod'
import { check } from '../check.js'
import type { Send } from '../port/index.js'
import type { Engine } from '../engine.js'

/** Each batch commits by itself, so that a purge holds no lock for long. */
const BATCH = 1_000

const schema = z.strictObject({ olderThanMs: z.number().min(0) })

export async function purgeKeys(
  { driver: { keys }, formats, router, context }: Engine,
  options: unknown,
): Promise<number> {
  const { olderThanMs } = check(schema, options, 'purgeKeys')
  const { ancestors } = context
  const send: Send = (statement) => router.executeOutside(statement, ancestors)
  await formats.check(keys.format, send)
  let total = 0
  try {
    for (let deleted = BATCH; deleted >= BATCH; total += deleted) deleted = await keys.purge(olderThanMs, BATCH, send)
  } catch (error) {
    throw formats.explain(keys.format, error)
  }
  return total
}
