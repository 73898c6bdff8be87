// On MySQL, SHOW COLUMNS, SHOW INDEX and information_schema are reads of InnoDB tables, and fix the transaction's snapshot.
// A scope that then waited for its lock would not see what the last holder wrote. SHOW CREATE fixes none.
import type { Link } from '../connection/link.js'
import { Errno, errnoOf } from '../errno.js'
import { quote } from '../quote.js'
import { foldColumn } from './column-name.js'
import { isGroup, itemsOf, nameIn, parseDefinition, type Part } from './definition.js'
import { readIndexes, type Index } from './indexes.js'

/** The facts about a table that a query's result does not show. Columns go by their folded names. */
export interface Catalog {
  /** None for a view, and on MySQL none for a user who has privileges only on columns. */
  readonly indexes: readonly Index[]
  /** All columns, including the invisible ones. */
  readonly columns: readonly string[]
  /** Of the columns that hold characters. */
  readonly collations: ReadonlyMap<string, string>
}

const KEY_OPENERS: ReadonlySet<Part | undefined> = new Set(['PRIMARY', 'UNIQUE', 'KEY'])
const OTHER_OPENERS: ReadonlySet<Part | undefined> = new Set(['FULLTEXT', 'SPATIAL', 'CONSTRAINT'])

/** `table` is quoted. */
export async function readMariadbCatalog(table: string, link: Link): Promise<Catalog> {
  const described = await link.read<{ Field: unknown; Collation: unknown }>(`SHOW FULL COLUMNS FROM ${table}`)
  const collated = described.filter(({ Collation }) => Collation !== null)
  return {
    indexes: await readIndexes(table, link),
    columns: described.map(({ Field }) => foldColumn(String(Field))),
    collations: new Map(collated.map(({ Field, Collation }) => [foldColumn(String(Field)), String(Collation)])),
  }
}

/** `table` is quoted, and `texts` are its columns of characters or bytes. */
export async function readMysqlCatalog(table: string, texts: readonly string[], link: Link): Promise<Catalog> {
  const items = itemsOf((await readCreateTable(table, link)).find(isGroup) ?? [])
  const keys = items.filter(([first]) => KEY_OPENERS.has(first))
  const columns = items.filter(([first]) => first && !KEY_OPENERS.has(first) && !OTHER_OPENERS.has(first))
  return {
    indexes: keys.filter((key) => !key.slice(key.findIndex(isGroup)).includes('INVISIBLE')).map(indexIn),
    columns: columns.map(([name]) => foldColumn(nameIn(name))),
    collations: await readCollations(table, texts, link),
  }
}

async function readCreateTable(table: string, link: Link): Promise<Part[]> {
  try {
    const [row] = await link.read<{ 'Create Table'?: string | Buffer }>(`SHOW CREATE TABLE ${table}`)
    return parseDefinition(String(row?.['Create Table'] ?? ''))
  } catch (error) {
    if (errnoOf(error) === Errno.tableDenied) return []
    throw error
  }
}

/** From a line such as ``UNIQUE KEY `name` (`a`(10), `b` DESC)``. */
function indexIn(key: readonly Part[]): Index {
  const at = key.findIndex(isGroup)
  const parts = itemsOf(key[at] as readonly Part[])
  return {
    name: key[0] === 'PRIMARY' ? 'PRIMARY' : nameIn(key[at - 1]),
    isUnique: key[0] !== 'KEY',
    columns: parts.map(([column]) => foldColumn(nameIn(column))),
    descending: parts.map((part) => part.at(-1) === 'DESC'),
  }
}

/** An aggregate gives a row although none is read. */
async function readCollations(table: string, texts: readonly string[], link: Link): Promise<Map<string, string>> {
  if (texts.length === 0) return new Map()
  const list = texts.map((name, at) => `COLLATION(MAX(${quote(name)})) AS c${at}`).join(', ')
  const [row = {}] = await link.read<Record<string, unknown>>(`SELECT ${list} FROM ${table} WHERE FALSE LIMIT 1`)
  const collations = texts.map((name, at) => [foldColumn(name), String(row[`c${at}`])] as const)
  return new Map(collations.filter(([, collation]) => collation !== 'binary'))
}
