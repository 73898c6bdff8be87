import { types } from 'node:util'
import type { Binary, Document } from 'mongodb'
import type { LockedRow, RowLockStep } from 'txscope/driver'
import type { AnyCollection } from '../namespaces.js'
import type { Placement } from '../work.js'

/** The filter for a step's documents. No key can be a RegExp or a plain object, so `$in` only compares. */
export function keyFilter({ columns, keys }: RowLockStep): Document {
  if (columns.length === 1) return { [columns[0] as string]: { $in: keys.map(([value]) => value) } }
  return { $or: keys.map((key) => Object.fromEntries(columns.map((name, index) => [name, { $eq: key[index] }]))) }
}

/** Reads a step's documents, each with the positions of its keys. */
export async function readByKeys(
  collection: AnyCollection,
  step: RowLockStep,
  filter: Document,
  placement: Placement,
): Promise<LockedRow[]> {
  const { columns, keys } = step
  // Room for one more lets the server see that the cursor is at its end.
  const rows = await collection.find(filter, { ...placement, batchSize: Math.max(keys.length + 1, 101) }).toArray()
  const byKey = new Map<string, number[]>()
  for (const [position, key] of keys.entries()) {
    const text = spellKey(key)
    const positions = byKey.get(text)
    if (positions) positions.push(position)
    else byKey.set(text, [position])
  }
  const locked = rows.map((row) => ({
    row,
    positions: byKey.get(spellKey(columns.map((name): unknown => row[name]))) ?? [],
  }))

  // A collation, an array or a decimal can make the server match what is spelled differently. Then it is asked.
  const matched = new Set(locked.flatMap(({ positions }) => positions))
  const hasStranger = locked.some(({ positions }) => positions.length === 0)
  const unsure = [...keys.keys()].filter(
    (position) => hasStranger || (!matched.has(position) && keys[position]?.some((part) => typeof part === 'string')),
  )
  if (rows.length === 0 || unsure.length === 0) return locked
  const pipeline = [{ $match: filter }, { $project: { _id: 0, row: '$$ROOT', found: matching(step, unsure) } }]
  const answers = await collection.aggregate<{ row: Document; found: unknown[] }>(pipeline, placement).toArray()
  return answers.map(({ row, found }) => {
    const spelled = byKey.get(spellKey(columns.map((name): unknown => row[name]))) ?? []
    return { row, positions: [...new Set([...spelled, ...found.map(Number)])] }
  })
}

/** An expression for those of `positions` whose key the current document has. */
function matching({ columns, keys }: RowLockStep, positions: readonly number[]): Document {
  const candidates = positions.map((position) => ({ position, key: keys[position] }))
  const hasPart = columns.map((name, index) => ({
    $in: [{ $arrayElemAt: ['$$this.key', index] }, { $cond: [{ $isArray: `$${name}` }, `$${name}`, [`$${name}`]] }],
  }))
  const found = { $filter: { input: { $literal: candidates }, cond: { $and: hasPart } } }
  return { $map: { input: found, in: '$$this.position' } }
}

function spellKey(key: readonly unknown[]): string {
  return key.length === 1 ? spell(key[0]) : JSON.stringify(key.map(spell))
}

/** The same text only for values that MongoDB takes for equal. `''` is no key's. */
function spell(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'bigint') return `number ${value}`
  if (typeof value === 'string' || typeof value === 'boolean') return `${typeof value} ${value}`
  if (types.isDate(value)) return `date ${value.getTime()}`
  if (types.isUint8Array(value)) return `bytes ${Buffer.from(value).toString('hex')}`
  const binary = value as Partial<Binary> | null | undefined
  if (binary?._bsontype === 'Binary' && binary.sub_type === 0) return spell(binary.value?.())
  const identifier = value as { readonly _bsontype?: string; toHexString?(): string } | null | undefined
  return typeof identifier?.toHexString === 'function' ? `${identifier._bsontype} ${identifier.toHexString()}` : ''
}
