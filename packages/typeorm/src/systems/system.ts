import type { DataSource, EntityMetadata } from 'typeorm'

export type Column = EntityMetadata['columns'][number]

/** What `scopedDataSource` supplies. Spread it into the options of `new DataSource()`. */
export type ScopedDataSourceOptions =
  | { readonly type: 'postgres'; readonly driver: unknown }
  | { readonly type: 'mysql'; readonly driver: unknown; readonly database?: string }
  | { readonly type: 'better-sqlite3'; readonly driver: unknown; readonly database: string }

/** What differs from one database to the next, for one manager. */
export interface System {
  readonly options: ScopedDataSourceOptions
  /** The values of `type` that TypeORM may be given. */
  readonly types: readonly string[]
  /** TypeORM's options that cannot have their effect, each with what to do in its place. */
  readonly refused: Readonly<Record<string, string>>
  /** Whether only a locking read shows what others have committed since the transaction's first read. */
  readonly readsSnapshot: boolean
  /** Whether TypeORM has one connection for everything, so that its root client is part of any open transaction. */
  readonly hasOneConnection: boolean
  /** Does to a new data source what its options cannot. */
  adapt?(source: DataSource): void
  /** Turns a value of a helper's row into what TypeORM's own query would have read. */
  asRead?(value: unknown, column: Column): unknown
  /** Throws if the helpers would read or write this column otherwise than TypeORM does. */
  checkColumn?(column: Column, source: DataSource): void
}
