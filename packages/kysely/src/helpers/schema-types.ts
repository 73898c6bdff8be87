import type { ControlledTransaction, Kysely, Selectable, Transaction } from 'kysely'

/** A Kysely instance or one of its transactions. Each is named, because TypeScript misreads `DB` through a subclass. */
export type Client<DB> = Kysely<DB> | Transaction<DB> | ControlledTransaction<DB>

/** The name of a table in the schema `DB`. */
export type Table<DB> = keyof DB & string

/** A row of that table, as a query gives it. */
export type RowOf<DB, T extends Table<DB>> = Selectable<DB[T]>

/** The name of one of its columns. */
export type Column<DB, T extends Table<DB>> = keyof RowOf<DB, T> & string

/** Columns and the values that they must equal. `null` means IS NULL. */
export type WhereOf<DB, T extends Table<DB>> = { readonly [C in Column<DB, T>]?: RowOf<DB, T>[C] }
