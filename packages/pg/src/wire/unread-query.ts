import type { Protocol, Query, QueryCallback, QueryClass, ValueMapper } from './pg-internals.js'

/** What a statement gives whose rows were not read. */
const UNREAD = { rows: [], rowCount: 0 }

/** One statement whose rows nobody reads. No type parser sees them, so it fails only if the server says so. */
export class UnreadQuery implements Query {
  readonly text: string
  queryMode: 'extended' | undefined
  callback: QueryCallback | undefined
  readonly #values: readonly unknown[] | undefined
  readonly #valueMapper: ValueMapper

  constructor(text: string, values: readonly unknown[] | undefined, valueMapper: ValueMapper) {
    this.text = text
    this.#values = values
    this.#valueMapper = valueMapper
  }

  requiresPreparation(): boolean {
    return true
  }

  submit(protocol: Protocol): null {
    protocol.parse({ text: this.text })
    protocol.bind({ values: this.#values, valueMapper: this.#valueMapper })
    protocol.execute()
    return null
  }

  handleCommandComplete(): void {}

  handleReadyForQuery(): void {
    this.callback?.(null, UNREAD)
  }

  handleError(error: unknown): void {
    this.callback?.(error)
  }
}

/** The function with which a copy of pg turns a parameter into text or bytes. A query hands it to the protocol. */
export function valueMapperOf(Query: QueryClass): ValueMapper {
  let mapper: ValueMapper | undefined
  const ignore = (): void => {}
  const protocol: Partial<Record<keyof Protocol, unknown>> = {
    stream: {},
    parsedStatements: {},
    submittedNamedStatements: {},
    bind: ({ valueMapper }: { valueMapper: ValueMapper }) => {
      mapper = valueMapper
    },
    ...{ parse: ignore, describe: ignore, execute: ignore, sync: ignore },
  }
  new Query('SELECT $1', [null]).submit(protocol as Protocol)
  return mapper as ValueMapper
}
