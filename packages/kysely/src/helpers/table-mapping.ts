import {
  AliasNode,
  ColumnNode,
  createQueryId,
  isOperationNodeSource,
  ReferenceNode,
  SelectionNode,
  SelectQueryNode,
  TableNode,
  type Kysely,
  type OperationNode,
  type QueryExecutor,
  type QueryId,
  type QueryResult,
  type UnknownRow,
} from 'kysely'
import { InvalidOptionsError, UnsupportedError } from 'txscope'

/**
 * Translates between one table as the user's schema names it and as the database does. It asks the client's plugins,
 * by showing them a SELECT and reading what they made of its names.
 */
export class TableMapping {
  /** `'table'` or `'schema.table'`, as the database names it. */
  readonly table: string
  /** Whether the client has plugins, without which nothing needs translating. */
  readonly hasPlugins: boolean
  readonly #executor: QueryExecutor
  readonly #given: string
  #queryId: QueryId | undefined

  static of<DB>(db: Kysely<DB>, table: string): TableMapping {
    return new TableMapping(db.getExecutor(), table)
  }

  private constructor(executor: QueryExecutor, table: string) {
    this.#executor = executor
    this.#given = table
    this.hasPlugins = executor.plugins.length > 0
    this.table = this.hasPlugins ? this.#tableName(this.#transform([]).from?.froms[0]) : table
  }

  column(name: string): string {
    return this.columns([name])[0]!
  }

  columns(names: readonly string[]): readonly string[] {
    if (!this.hasPlugins || names.length === 0) return names
    const { selections } = this.#transform(names)
    return names.map((_, index) => this.#columnName(selections?.[index]?.selection))
  }

  /** `values` under the database's names for their columns. */
  values<V>(values: object): Record<string, V> {
    // What is not an object is left for the core to refuse.
    if (typeof values !== 'object' || values === null) return values
    // An expression has no properties of its own, so as a `where` it would match every row.
    if (isOperationNodeSource(values)) {
      throw new InvalidOptionsError(
        'Expected columns and their values, not a Kysely expression. For a claim, write your own SQL as where: { sql, params }.',
      )
    }
    const entries = Object.entries(values) as [string, V][]
    for (const [name, value] of entries) {
      if (!isOperationNodeSource(value)) continue
      throw new InvalidOptionsError(
        `"${name}" is a Kysely expression. Pass a plain value, or write the query yourself.`,
      )
    }
    const names = this.columns(entries.map(([name]) => name))
    return Object.fromEntries(entries.map(([, value], index) => [names[index]!, value]))
  }

  /** Rows as a query through this client would have given them. */
  async rows<R>(rows: UnknownRow[]): Promise<R[]> {
    let result: QueryResult<UnknownRow> = { rows }
    for (const plugin of this.#executor.plugins) {
      this.#queryId ??= createQueryId()
      result = await plugin.transformResult({ result, queryId: this.#queryId })
    }
    return result.rows as R[]
  }

  async row<R>(row: UnknownRow): Promise<R> {
    return (await this.rows<R>([row]))[0]!
  }

  #transform(columns: readonly string[]): SelectQueryNode {
    const [first = '', second] = this.#given.split('.')
    const table = second === undefined ? TableNode.create(first) : TableNode.createWithSchema(first, second)
    const selections = columns.length
      ? columns.map((name) => SelectionNode.create(ReferenceNode.create(ColumnNode.create(name))))
      : [SelectionNode.createSelectAll()]
    const query = SelectQueryNode.cloneWithSelections(SelectQueryNode.createFrom([table]), selections)
    this.#queryId ??= createQueryId()
    return this.#executor.transformQuery(query, this.#queryId)
  }

  #tableName(node: OperationNode | undefined): string {
    if (node && AliasNode.is(node)) return this.#tableName(node.node)
    if (!node || !TableNode.is(node)) throw this.#unreadable()
    const { schema, identifier } = node.table
    return schema ? `${schema.name}.${identifier.name}` : identifier.name
  }

  #columnName(node: OperationNode | undefined): string {
    if (node && AliasNode.is(node)) return this.#columnName(node.node)
    if (node && ReferenceNode.is(node)) return this.#columnName(node.column)
    if (!node || !ColumnNode.is(node)) throw this.#unreadable()
    return node.column.name
  }

  #unreadable(): UnsupportedError {
    return new UnsupportedError(
      `A plugin turns "${this.#given}" or one of its columns into something other than a name. ` +
        "Pass db.withoutPlugins(), or use txscope's own call with the database's names.",
    )
  }
}
