import type { FieldPacket } from 'mysql2'
import type { Link } from '../connection/link.js'
import type { ServerProfile } from '../connection/server-profile.js'
import { quote, quoteName } from '../quote.js'
import { readMariadbCatalog, readMysqlCatalog } from './catalog.js'
import { foldColumn } from './column-name.js'
import { typeOf, type Column, type ColumnType } from './comparand.js'
import type { Index } from './indexes.js'
import { readView, type View } from './views.js'

/** What decides how rows of a table are found. Columns go by their folded names. */
export interface TableShape {
  /** A view has none that a statement could name. */
  readonly indexes: readonly Index[]
  /** The columns of `SELECT *`, and the invisible ones that have been asked for. */
  readonly types: ReadonlyMap<string, ColumnType>
  /** Of the columns that hold characters. */
  readonly collations: ReadonlyMap<string, string>
  /** The columns of `SELECT *`, in order. */
  readonly visible: readonly string[]
  /** The columns that `SELECT *` leaves out. */
  readonly invisible: readonly string[]
  /** The columns that a result marks as keys. Through a view, that is all that shows of the indexes. */
  readonly keyed: readonly string[]
  /** As {@link indexMarksIn} gives them. */
  readonly indexMarks: string
  readonly view: View | undefined
}

/** A connection, and the server at its other end. */
export interface Session {
  readonly link: Link
  readonly server: Pick<ServerProfile, 'isMariadb'>
}

/** The protocol's flags for a column of the primary key, and for the first of a unique or another index. */
const KEY_FLAGS = 2 | 4 | 8
/** The protocol's flag for any part of any index. */
const PART_FLAG = 0x40_00

/** Nothing here starts a snapshot. The SELECT goes first because it keeps the table from being altered. */
export async function readShape(
  table: readonly string[],
  columns: readonly string[],
  { link, server }: Session,
): Promise<TableShape> {
  const quoted = quoteName(table)
  const [, fields = []] = await link.query(`SELECT ${['*', ...columns.map(quote)].join(', ')} FROM ${quoted} LIMIT 0`)
  const texts = fields.filter((field) => typeOf(field).kind === 'text').map(({ name }) => name)
  const catalog = await (server.isMariadb ? readMariadbCatalog(quoted, link) : readMysqlCatalog(quoted, texts, link))
  const { indexes, collations } = catalog
  const visible = fields.slice(0, fields.length - columns.length).map(({ name }) => foldColumn(name))
  return {
    indexes,
    types: new Map(fields.map((field) => [foldColumn(field.name), typeOf(field)])),
    collations,
    visible,
    invisible: catalog.columns.filter((name) => !visible.includes(name)),
    keyed: fields.filter(({ flags }) => Number(flags) & KEY_FLAGS).map(({ name }) => foldColumn(name)),
    indexMarks: indexMarksIn(fields, visible.length),
    view: indexes.length === 0 ? await readView(table, link) : undefined,
  }
}

export function columnIn({ types, collations }: TableShape, name: string): Column {
  return { type: types.get(foldColumn(name)), collation: collations.get(foldColumn(name)) }
}

/** Whether the result of a `SELECT *` still has the shape's columns and types. */
export function hasColumns({ types, visible }: TableShape, fields: readonly FieldPacket[]): boolean {
  return visible.every((name, at) => {
    const field = fields[at]
    if (field === undefined || foldColumn(field.name) !== name) return false
    const [now, before] = [typeOf(field), types.get(name)]
    return now.kind === before?.kind && now.scale === before.scale && now.max === before.max
  })
}

/** What a result says of the indexes on its first `count` columns. Most changes to an index change this. */
export function indexMarksIn(fields: readonly FieldPacket[], count: number): string {
  return fields
    .slice(0, count)
    .map(({ flags }) => Number(flags) & (KEY_FLAGS | PART_FLAG))
    .join()
}
