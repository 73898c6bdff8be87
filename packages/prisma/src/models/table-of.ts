import { InvalidOptionsError, type TransactionManager } from 'txscope'
import type { Internals } from '../client/internals.js'
import type { ScopedPrismaOptions } from '../options.js'
import { ModelTable, type ClientFacts } from './model-table.js'
import { readSchema, type ModelSchema } from './read-schema.js'
import { storageOf } from './storage.js'

/** `prisma.account`, of any client that derives from a scoped one. */
interface Delegate {
  readonly $name?: unknown
  readonly $parent?: { readonly _originalClient?: object; readonly $connect?: unknown }
}

const clients = new WeakMap<object, (model: string) => ModelTable | undefined>()

/** Lets the helpers find a client's manager and tables. The schema is read when the first of them is called. */
export function registerClient(client: Internals, txm: TransactionManager, options: ScopedPrismaOptions): void {
  const storage = storageOf(txm, options)
  const facts: ClientFacts = {
    txm,
    storage,
    // Prisma names this schema in its statements, whatever the search path says.
    defaultSchema: options.schema ?? (storage.system === 'postgresql' ? 'public' : undefined),
    toDecimal: (value) => client._requestHandler.unpack({ result: { $type: 'Decimal', value } }, []),
  }
  const tables = new Map<string, ModelTable>()
  let models: Map<string, ModelSchema> | undefined

  clients.set(client, (name) => {
    models ??= readSchema(client._engineConfig.inlineSchema)
    const model = models.get(name)
    if (model && !tables.has(name)) {
      const omit = client._globalOmit?.[name.charAt(0).toLowerCase() + name.slice(1)]
      tables.set(name, new ModelTable(model, facts, omit))
    }
    return tables.get(name)
  })
}

export function tableOf(model: unknown): ModelTable {
  const { $name: name, $parent: parent } = (model ?? {}) as Delegate
  const client = parent?._originalClient
  const table = client && typeof name === 'string' ? clients.get(client)?.(name) : undefined
  if (table) return table
  throw new InvalidOptionsError('Expected a model of a client from scopedPrisma(), such as prisma.account.')
}

/** Whether the model is one of the client that `$transaction` passes to its function. */
export function isInOwnTransaction(model: unknown): boolean {
  return (model as Delegate).$parent?.$connect === undefined
}
