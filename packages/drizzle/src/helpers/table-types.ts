/** A database from `scopedDrizzle`, or the handle of one of its transactions. */
export interface Database {
  /** Drizzle's own `transaction` method. */
  readonly transaction: unknown
}

/** A table from `pgTable`, `mysqlTable` or `sqliteTable`. */
export interface Table {
  /** The type of a row that is read. */
  readonly $inferSelect: object
  /** The type of a row that is inserted. */
  readonly $inferInsert: object
}

/** A row of that table, as a query gives it. */
export type RowOf<T extends Table> = T['$inferSelect']

/** The property name of one of its columns. */
export type Column<T extends Table> = keyof RowOf<T> & string

/** Columns and the values that they must equal. `null` means IS NULL. */
export type WhereOf<T extends Table> = { readonly [C in Column<T>]?: RowOf<T>[C] }

/** New values for the columns that can be written. */
export type ChangesOf<T extends Table> = { readonly [C in keyof T['$inferInsert']]?: T['$inferInsert'][C] | undefined }
