import type { Statement } from 'txscope/driver'
import { OwnReading } from './own-reading.js'

/** A placeholder that an even number of double quotes follows, so that it is in no quoted name. */
const PLACEHOLDER = /\$(\d+)(?=[^"]*(?:"[^"]*"[^"]*)*$)/

const MAX_TEXTS = 100
/** The latest texts, each cut into SQL and the numbers of its placeholders by turns. */
const cutTexts = new Map<string, readonly string[]>()

/**
 * One of txscope's own statements with its parameters written in, if all are whole numbers. The server needs less time
 * for such a text than for one with parameters. Other values stay parameters, which keeps them out of its log.
 */
export function withIntegersInlined({ sql, params, native }: Statement): string | undefined {
  if (!(native instanceof OwnReading) || !native.mayInline || !params?.every(isInteger)) return undefined
  const parts = cut(sql)
  let text = parts[0]!
  // In quotes, a number takes the type that a parameter would have taken.
  for (let at = 1; at < parts.length; at += 2) text += `'${params[Number(parts[at]) - 1]}'${parts[at + 1]}`
  return text
}

function cut(sql: string): readonly string[] {
  const known = cutTexts.get(sql)
  if (known) return known
  if (cutTexts.size >= MAX_TEXTS) cutTexts.clear()
  const parts = sql.split(PLACEHOLDER)
  cutTexts.set(sql, parts)
  return parts
}

function isInteger(value: unknown): value is number | bigint {
  return Number.isSafeInteger(value) || typeof value === 'bigint'
}
