import { InvalidOptionsError, UnsupportedError } from 'txscope'
import { engineOf, type Row } from 'txscope/driver'
import { columnValue } from 'txscope/orm'
import type { EntityMetadata, ObjectLiteral, Repository } from 'typeorm'
import { setupOf, type Setup } from '../client/setup.js'
import type { Column } from '../systems/system.js'

const tables = new WeakMap<EntityMetadata, EntityTable>()

export function tableOf(repository: unknown): EntityTable {
  const given = repository as Repository<ObjectLiteral> | undefined
  const setup = setupOf(given?.manager?.connection)
  const { metadata } = given as Repository<ObjectLiteral>
  const table = tables.get(metadata) ?? new EntityTable(setup, metadata)
  tables.set(metadata, table)
  return table
}

/** Translates between an entity's properties and its table's columns, with TypeORM's own conversions. */
export class EntityTable {
  readonly setup: Setup
  readonly metadata: EntityMetadata
  #isChecked = false

  constructor(setup: Setup, metadata: EntityMetadata) {
    this.setup = setup
    this.metadata = metadata
  }

  get name(): string {
    return this.metadata.tablePath
  }

  column(path: string): Column {
    const columns = this.metadata.findColumnsWithPropertyPath(path)
    const [column] = columns
    if (column && columns.length === 1 && !column.isVirtualProperty) return column
    throw new InvalidOptionsError(`The entity ${this.metadata.name} has no column for the property "${path}".`)
  }

  encode(column: Column, value: unknown): unknown {
    if (value === undefined) return value
    if (typeof value === 'function' || (value as Row | null)?.['@instanceof'] === Symbol.for('FindOperator')) {
      throw new InvalidOptionsError(
        `The helpers take a plain value for "${column.propertyPath}", not an operator or SQL.`,
      )
    }
    const isEntity = column.referencedColumn && typeof value === 'object' && value !== null && isRecord(value)
    const plain: unknown = isEntity ? column.referencedColumn?.getEntityValue(value) : value
    return this.setup.source.driver.preparePersistentValue(plain, column)
  }

  /** What is no object is passed on as it is, for the core to refuse. */
  toColumns(values: object, prefix = ''): Row {
    if (typeof values !== 'object' || values === null) return values
    const row: Row = {}
    for (const [name, value] of Object.entries(values as Row)) {
      const path = prefix + name
      if (this.metadata.hasEmbeddedWithPropertyPath(path)) {
        Object.assign(row, this.toColumns(value as object, `${path}.`))
      } else {
        const column = this.column(path)
        row[column.databaseName] = this.encode(column, value)
      }
    }
    return row
  }

  /** `where`, narrowed as `find()` narrows it: to rows that are not soft-deleted, and are of this class. */
  toCondition(where: object): Row {
    const { deleteDateColumn, discriminatorColumn, discriminatorValue, parentEntityMetadata } = this.metadata
    const isLeafClass = parentEntityMetadata && this.metadata.childEntityMetadatas.length === 0
    return {
      ...(deleteDateColumn && { [deleteDateColumn.databaseName]: null }),
      ...(discriminatorColumn && isLeafClass && { [discriminatorColumn.databaseName]: discriminatorValue }),
      ...this.toColumns(where),
    }
  }

  /** Entities without their relations, for which the `afterLoad` listeners have run. */
  async toEntities(rows: readonly Row[]): Promise<ObjectLiteral[]> {
    const { metadata, setup } = this
    const entities = rows.map((row) => this.#toEntity(row))
    const kinds = [metadata, ...metadata.childEntityMetadatas]
    const isHeard = setup.source.subscribers.length > 0 || kinds.some((kind) => kind.afterLoadListeners.length > 0)
    if (!isHeard) return entities
    const runner = setup.source.createQueryRunner()
    try {
      await runner.broadcaster.broadcast('Load', metadata, entities)
    } finally {
      await runner.release()
    }
    return entities
  }

  async toEntity(row: Row): Promise<ObjectLiteral> {
    return (await this.toEntities([row]))[0] as ObjectLiteral
  }

  /** Refuses an entity with a column that TypeORM reads through SQL of its own. */
  checkReadable(): void {
    if (this.#isChecked) return
    const { source, system } = this.setup
    for (const column of this.metadata.columns) {
      system.checkColumn?.(column, source)
      if (!source.driver.spatialTypes.includes(column.type)) continue
      throw new UnsupportedError(
        `The helpers cannot read the spatial column "${column.databaseName}". Use find() with a lock, and save().`,
      )
    }
    this.#isChecked = true
  }

  #toEntity(row: Row): ObjectLiteral {
    const { txm, source, system } = this.setup
    const { dialect } = engineOf(txm).driver
    const { discriminatorColumn, childEntityMetadatas } = this.metadata
    const kind = discriminatorColumn && columnValue(dialect, row, discriminatorColumn.databaseName)
    const metadata = childEntityMetadatas.find((child) => child.discriminatorValue === kind) ?? this.metadata
    const entity = metadata.create(undefined, { fromDeserializer: true }) as ObjectLiteral
    for (const column of metadata.columns) {
      const stored = columnValue(dialect, row, column.databaseName)
      const isOfChild = metadata.childEntityMetadatas.some((child) => child.target === column.target)
      if (stored === undefined || column.isVirtual || !column.isSelect || isOfChild) continue
      const read = system.asRead ? system.asRead(stored, column) : stored
      column.setEntityValue(entity, source.driver.prepareHydratedValue(read, column))
    }
    return entity
  }
}

function isRecord(value: object): boolean {
  return !(value instanceof Date || value instanceof Uint8Array)
}
