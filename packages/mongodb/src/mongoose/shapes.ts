import type { EventEmitter } from 'node:events'
import type { Db, Document as Fields, MongoClient } from 'mongodb'

// What txscope uses of Mongoose 8 and 9, its internals included. Nothing imports Mongoose, so it need not be installed.

/** An instance of Mongoose. It has many connections, and most programs have only the default instance. */
export interface Base {
  readonly connections: readonly Connection[]
  readonly mongo: { readonly MongoClient: typeof MongoClient }
  readonly Error: { readonly VersionError: ErrorConstructor; readonly MongooseServerSelectionError: ErrorConstructor }
  now(): Date
}

export interface Connection extends EventEmitter {
  readonly base: Base
  readonly name: string
  readonly readyState: number
  readonly models: Readonly<Record<string, Model>>
  readonly collections: Readonly<Record<string, Collection>>
  /** The connections that `useDb` has made of it, and the one that it was made of. */
  readonly otherDbs: readonly Connection[]
  readonly _parent?: Connection
  readonly _connectionString?: string
  client: MongoClient | undefined
  db: Db | undefined
  /** Until it is set, new collections buffer their operations. */
  _hasOpened: boolean
  setClient(client: MongoClient): unknown
}

export interface Collection {
  readonly name: string
  /** Takes its collection from the connection's `db`, and stops buffering. */
  onOpen(): unknown
  findOne(filter: Fields): Promise<Fields | null>
}

export interface Model {
  readonly prototype: Document
  readonly Query: { readonly prototype: Query }
  readonly db: Connection
  readonly modelName: string
  readonly collection: Collection
  readonly schema: Schema
  readonly $init?: Promise<unknown> | null
  hydrate(stored: Fields, projection?: Fields): Document
  findOne(): Query
}

export interface Query {
  readonly model: Model
  /** Adds what the schema says of `select` to the projection. */
  _applyPaths(): void
  projection(): Fields | null | undefined
}

export interface Schema {
  readonly options: {
    readonly versionKey?: string | false
    readonly strict?: boolean | 'throw'
    readonly timestamps?: { readonly currentTime?: () => unknown }
  }
  readonly childSchemas: readonly { readonly schema: Schema; readonly model?: { readonly prototype: Document } }[]
  readonly discriminatorMapping?: { readonly key: string; readonly value: unknown; readonly isRoot: boolean }
  readonly $timestamps?: { readonly updatedAt?: string | null }
  path(name: string): { castForQuery(operator: null, value: unknown): unknown } | undefined
  pathType(name: string): string
}

/** A document or a subdocument. */
export interface Document {
  readonly $__: {
    readonly activePaths: ActivePaths
    /** Says that the next save checks or raises the version, as after `increment()`. */
    version: number | undefined
    isDeleted: boolean | undefined
    /** The values of the last save. A path that is set to its value there counts as unchanged. */
    savedState: object | undefined
  }
  readonly $__schema: Schema
  readonly $isSubdocument?: boolean
  /** Its model. A subdocument's class has no connection. */
  readonly constructor: { readonly db?: Connection }
  $isNew: boolean
  $parent(): Document | undefined
  $getAllSubdocs(): Document[]
  $__dirty(): { readonly path: string; readonly value: unknown }[]
  $__getValue(path: string): unknown
  $__setValue(path: string, value: unknown): unknown
  $set(path: string, value: unknown): unknown
  $validate(): Promise<void>
  directModifiedPaths(): string[]
  toObject(options: object): Fields
}

export interface ActivePaths {
  getStatePaths(state: 'modify' | 'default'): Readonly<Record<string, unknown>>
  modify(path: string): void
  default(path: string): void
}

/** An array in a document. */
export interface TrackedArray extends ReadonlyArray<unknown> {
  readonly isMongooseDocumentArray?: boolean
  /** The operators, such as `$push`, with which its next save would write it. */
  $atomics(): Record<string, unknown>
}
