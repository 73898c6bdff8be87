import type { Protocol, QueryClass, ValueMapper } from './pg-internals.js'

const mappers = new WeakMap<QueryClass, ValueMapper>()

/** The function with which a copy of pg turns a parameter into text or bytes. */
export function valueMapperOf(Query: QueryClass): ValueMapper {
  const mapper = mappers.get(Query) ?? captureValueMapper(Query)
  mappers.set(Query, mapper)
  return mapper
}

/** A query hands the function to its protocol, so this submits a query to a protocol that sends nothing. */
function captureValueMapper(Query: QueryClass): ValueMapper {
  let mapper: ValueMapper | undefined
  const ignore = (): void => {}
  const protocol: Partial<Record<keyof Protocol, unknown>> = {
    stream: {},
    parsedStatements: {},
    submittedNamedStatements: {},
    bind: ({ valueMapper }: { valueMapper: ValueMapper }) => {
      mapper = valueMapper
    },
    parse: ignore,
    describe: ignore,
    execute: ignore,
    sync: ignore,
  }
  new Query('SELECT $1', [null]).submit(protocol as Protocol)
  return mapper as ValueMapper
}
