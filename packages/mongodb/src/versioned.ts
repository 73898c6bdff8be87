import type { Document } from 'mongodb'
import { InvalidOptionsError, RowNotFoundError, VersionConflictError, type Version } from 'txscope'
import type { Row, Send, VersionedAccess, VersionedTarget } from 'txscope/driver'
import { checkFieldName, checkFields, filterOf, fitsInLong, type AnyCollection } from './namespaces.js'
import { perform, type Placement } from './work.js'

type Write = (filter: Document, placement: Placement) => Promise<Row | null>

/** Reads and writes exactly one document, and writes only at the version that the caller names. */
export class VersionedDocument implements VersionedAccess {
  readonly #collection: AnyCollection
  readonly #target: VersionedTarget
  readonly #name: string
  readonly #send: Send
  /** Whether `where` is known to match one document at most, so that a write needs no read before it. */
  readonly #isUnique: boolean

  constructor(collection: AnyCollection, target: VersionedTarget, send: Send) {
    checkFieldName(target.column)
    this.#collection = collection
    this.#target = target
    this.#name = target.table.join('.')
    this.#send = send
    this.#isUnique = Object.hasOwn(target.where, '_id')
  }

  /** A version that the client gives as a `Long` is a bigint here. */
  async read(): Promise<Row> {
    const { where } = this.#target
    const filter = filterOf(where)
    const [row, another] = await perform(this.#send, `find ${this.#name}`, {
      run: (placement) => this.#collection.find(filter, { ...placement, limit: 2 }).toArray(),
    })
    if (!row) throw new RowNotFoundError(this.#name, Object.keys(where))
    if (another) {
      throw new InvalidOptionsError(
        `Several documents of "${this.#name}" have the given ${Object.keys(where).join(' and ')}, and a versioned ` +
          'call is for one. Nothing was written. Use a unique key in where.',
      )
    }
    return this.#withVersion(row)
  }

  async update(version: Version, set: Row): Promise<Row> {
    checkFields(set)
    const update = { $set: set, $inc: { [this.#target.column]: 1 } } as Document
    return await this.#write('findOneAndUpdate', version, (filter, placement) =>
      this.#collection.findOneAndUpdate(filter, update, { ...placement, returnDocument: 'after' }),
    )
  }

  delete(version: Version): Promise<Row> {
    return this.#write('findOneAndDelete', version, (filter, placement) =>
      this.#collection.findOneAndDelete(filter, placement),
    )
  }

  async #write(operation: string, version: Version, write: Write): Promise<Row> {
    const { where, column } = this.#target
    const expected = BigInt(version)
    if (!this.#isUnique || !fitsInLong(expected)) await this.#readAt(version)
    const filter = { $and: [filterOf(where), { [column]: { $eq: expected } }] }
    const row = await perform(this.#send, `${operation} ${this.#name}`, {
      writes: true,
      run: (placement) => write(filter, placement),
    })
    if (row) return this.#withVersion(row)
    await this.#readAt(version)
    throw new RowNotFoundError(this.#name, Object.keys(where))
  }

  async #readAt(expected: Version): Promise<void> {
    const actual = (await this.read())[this.#target.column] as Version
    if (BigInt(actual) !== BigInt(expected)) throw new VersionConflictError(this.#name, expected, actual)
  }

  #withVersion(row: Row): Row {
    const { column } = this.#target
    const version = row[column]
    if (Number.isSafeInteger(version) || typeof version === 'bigint') return row
    const boxed = version as { readonly _bsontype?: string; toString(): string } | null | undefined
    if (boxed?._bsontype && /^-?\d+$/.test(boxed.toString())) return { ...row, [column]: BigInt(boxed.toString()) }
    throw new InvalidOptionsError(
      `The document in "${this.#name}" has no whole number in "${column}". Name its version field with the column option.`,
    )
  }
}
