import type { Model, ModelAttributeColumnOptions, ModelStatic } from 'sequelize'
import { InvalidOptionsError, UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf, type Row } from 'txscope/driver'
import { columnValue, managerOfSequelize } from 'txscope/orm'
import { encodeValue, isStored } from './attribute-values.js'

/** Members of a model that Sequelize's types leave out. */
interface Untyped {
  readonly _scope?: { readonly where?: unknown; readonly include?: unknown }
}

/** Translates a model's names and values into its table's. */
export class ModelTable {
  readonly model: ModelStatic<Model>
  readonly txm: TransactionManager
  /** `'table'` or `'schema.table'`. */
  readonly name: string

  constructor(model: ModelStatic<Model>) {
    const txm = model?.sequelize && managerOfSequelize(model.sequelize)
    if (!txm) throw new InvalidOptionsError('Expected a model of a Sequelize that was made with scopedSequelize().')
    const { where, include } = (model as Untyped)._scope ?? {}
    if (where || [include ?? []].flat().some((each) => (each as { required?: boolean }).required)) {
      throw new UnsupportedError(
        `This helper cannot apply the conditions of ${model.name}'s scope. Pass ${model.name}.unscoped().`,
      )
    }
    this.model = model
    this.txm = txm
    this.name = tableNameOf(model)
  }

  /** The name that the model gives to one of Sequelize's own attributes, if it has that one. */
  stamp(kind: 'updatedAt' | 'deletedAt'): string | undefined {
    const { timestamps, paranoid, [kind]: name = kind } = this.model.options
    if (!timestamps || name === false || (kind === 'deletedAt' && !paranoid)) return undefined
    return name === true ? kind : name
  }

  /** What a row that a paranoid model has not deleted holds; empty for any other model. */
  get notDeleted(): Row {
    const name = this.stamp('deletedAt')
    return name === undefined ? {} : { [name]: this.attribute(name).defaultValue ?? null }
  }

  attribute(name: string): ModelAttributeColumnOptions {
    const attributes = this.model.getAttributes()
    const attribute = Object.hasOwn(attributes, name) ? attributes[name] : undefined
    if (attribute && isStored(attribute)) return attribute
    throw new InvalidOptionsError(
      `The model ${this.model.name} has no attribute ${JSON.stringify(name)} with a column.`,
    )
  }

  column(name: string): string {
    return this.attribute(name).field ?? name
  }

  /** An attribute's value in a row of the table. */
  valueIn(row: Row, name: string): unknown {
    return columnValue(engineOf(this.txm).driver.dialect, row, this.column(name))
  }

  encode(name: string, value: unknown): unknown {
    return encodeValue(this.model, this.attribute(name), value)
  }

  /** Attributes and their values as columns and theirs. Anything but an object is left for the core to refuse. */
  toColumns(values: object): Row {
    if (typeof values !== 'object' || values === null) return values
    if (Object.getOwnPropertySymbols(values).length > 0) {
      throw new InvalidOptionsError("This helper takes attributes and their values, and none of Sequelize's operators.")
    }
    return Object.fromEntries(
      Object.entries(values).map(([name, value]) => [this.column(name), this.encode(name, value)]),
    )
  }
}

function tableNameOf(model: ModelStatic<Model>): string {
  const table = model.getTableName()
  const parts = typeof table === 'string' ? [table] : [table.schema, table.tableName]
  // Without schemas in its dialect, Sequelize makes one name of the two.
  const hasSchemas = model.sequelize?.getDialect() === 'postgres'
  const names = typeof table === 'string' || hasSchemas ? parts : [parts.join(table.delimiter)]
  if (!names.some((name) => name.includes('.'))) return names.join('.')
  throw new UnsupportedError(
    `The table or schema of ${model.name} has a dot in its name. Use findAll({ lock }) for it.`,
  )
}
