import type { IsolationLevel, MappedError, Provider, SqlQuery, SqlResultSet } from '@prisma/driver-adapter-utils'

/** Somewhere that statements go. It rejects with the database client's own errors. */
export interface Channel {
  send(query: SqlQuery): Promise<SqlResultSet & { readonly affectedRows: number }>
}

/** A channel that can hold a transaction: a real one outside a scope, and a savepoint inside. */
export interface HeldChannel extends Channel {
  release(): void
}

/** An error of the database's, in the terms from which Prisma picks its P-code. */
export type Described = MappedError & { readonly originalCode: string; readonly originalMessage: string }

/** What differs between the databases that this package has its own adapter for. */
export interface Backend extends Channel {
  readonly provider: Provider
  hold(): Promise<HeldChannel>
  /** The statements that begin a transaction. */
  begin(isolation: IsolationLevel | undefined): readonly string[]
  /** `undefined` if the error is not the database's. */
  describe(error: Error): Described | undefined
}
