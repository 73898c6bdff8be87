import type { Db, Document, OperationOptions } from 'mongodb'
import type { Result } from 'txscope/driver'

/** What one of the conformance suite's statements does in MongoDB. */
export type Translation = (db: Db, options: OperationOptions) => Promise<Result>

export const SLOW_SQL = 'select sleep'

const OPERATORS: Readonly<Record<string, string>> = { '=': '$eq', '<=': '$lte', '>=': '$gte', '>': '$gt', in: '$in' }

/** The suite does its own work in a few forms of SQL. This reads those, and throws for any other. */
export function translate(text: string, params: readonly unknown[] = []): Translation {
  const values = [...params]
  const sql = text.replaceAll('?', () => literalOf(values.shift()))
  const forms: [RegExp, (...parts: string[]) => Translation][] = [
    [new RegExp(`^${SLOW_SQL}$`), sleep],
    [/^(\{.+\})$/, command],
    [/^insert into (\w+) \((.+?)\) values (.+)$/, insert],
    [/^update (\w+) set (\w+) = (?:\w+ ([+*]) )?(-?\d+)(?: where (.+))?$/, update],
    [/^delete from (\w+)(?: where (.+))?$/, remove],
    [/^select (\S+) from (\w+)(?: where (.+?))?(?: order by id)?$/, select],
  ]
  for (const [pattern, make] of forms) {
    const match = pattern.exec(sql)
    if (match) return make(...match.slice(1))
  }
  throw new Error(`There is no translation of: ${sql}`)
}

/** A step of a migration, which is MongoDB's own already. */
function command(json: string): Translation {
  return async (db) => ({ rows: [await db.command(JSON.parse(json) as Document)], rowCount: 1 })
}

function sleep(): Translation {
  return async (db, options) => {
    await db.collection('conformance_accounts').findOne({ $where: 'sleep(60000) || true' }, options)
    return { rows: [], rowCount: 0 }
  }
}

function insert(table: string, columns: string, tuples: string): Translation {
  const documents = [...tuples.matchAll(/\(.+?\)/g)].map(([tuple]): Document => {
    const values = valueOf(tuple) as unknown[]
    const row = Object.fromEntries(columns.split(', ').map((name, index) => [name, values[index]]))
    return { _id: row.id, ...row, ...('balance' in row && { version: 1 }) }
  })
  return async (db, options) => {
    const { insertedCount } = await db.collection(table).insertMany(documents, options)
    return { rows: [], rowCount: insertedCount }
  }
}

function update(table: string, column: string, operator: string, value: string, where: string): Translation {
  const change = { [operator === '+' ? '$inc' : operator ? '$mul' : '$set']: { [column]: Number(value) } }
  return async (db, options) => {
    const { matchedCount } = await db.collection(table).updateMany(filterOf(where), change, options)
    return { rows: [], rowCount: matchedCount }
  }
}

function remove(table: string, where: string): Translation {
  return async (db, options) => {
    const { deletedCount } = await db.collection(table).deleteMany(filterOf(where), options)
    return { rows: [], rowCount: deletedCount }
  }
}

function select(column: string, table: string, where: string): Translation {
  return async (db, options) => {
    const projection = { _id: 0, ...(/^\w+$/.test(column) && { [column]: 1 }) }
    const found = await db
      .collection(table)
      .find(filterOf(where), { ...options, projection, sort: { id: 1 } })
      .toArray()
    const rows = column === 'count(*)' ? [{ count: found.length }] : found
    return { rows, rowCount: rows.length }
  }
}

function filterOf(where: string | undefined): Document {
  const conditions = (where?.split(' and ') ?? []).map((condition) => {
    const [, column = '', operator = '', value = ''] = /^(\w+) (\S+) (.+)$/.exec(condition) ?? []
    return { [column]: { [OPERATORS[operator] as string]: valueOf(value) } }
  })
  return conditions.length > 0 ? { $and: conditions } : {}
}

function literalOf(value: unknown): string {
  return JSON.stringify(value)
}

function valueOf(literal: string): unknown {
  return JSON.parse(literal.replace(/^\((.*)\)$/, '[$1]'))
}
