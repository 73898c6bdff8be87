import { attemptOf } from './defer-hooks.js'
import { noteConstructed } from './instances.js'
import { scopeOf } from './managers.js'
import { scopeBehind, scopeTransaction } from './scope-transaction.js'
import type { CallOptions, Instance, Model, OwnTransaction, Sequelize } from './shapes.js'
import { warnOfNullTransaction } from './warnings.js'
import { NEEDS_NO_SAVEPOINT } from './watch-calls.js'

type Method<This> = (this: This, ...args: unknown[]) => unknown

/** For each method that must know of scopes, what is put around it. */
type Wrappers<This> = Readonly<Record<string, (original: Method<This>) => Method<This>>>

/** Their last argument is the options of the call. */
const CALL_HOOK = /^(?:before|after)(?:Find\w*|Count|Validate|(?:Bulk)?(?:Create|Update|Destroy|Restore|Upsert))$/

const OF_MODEL: Wrappers<Model> = {
  runHooks: (original) =>
    function (...args) {
      const [name] = args
      if (typeof name === 'string' && (this.hasHook(name) || this.sequelize.hasHook(name)) && CALL_HOOK.test(name)) {
        const options = args.at(-1) as CallOptions
        const transaction = transactionInScope(this.sequelize, options)
        if (transaction) options.transaction = transaction
      }
      return original.apply(this, args)
    },

  // It never ends the savepoint that it takes, so the `afterCommit` hooks that were added to that would be lost.
  findOrCreate: (original) => inScopeTransaction(original, { [NEEDS_NO_SAVEPOINT]: true }),
  findCreateFind: (original) => inScopeTransaction(original, {}),
}

const OF_INSTANCE: Wrappers<Instance> = {
  // Private. It is the constructor's last call, and so sees each instance, whether it is loaded, built or made with `new`.
  _initValues: (original) =>
    function (...args) {
      const result = original.apply(this, args)
      noteConstructed(this)
      return result
    },
}

const wrappers = new WeakSet<object>()

/** The first member that the set-up depends on and Sequelize's `Model` does not have. */
export function missingMember(base: Sequelize['Sequelize']['Model'] | undefined): string | undefined {
  const ofModel = [...Object.keys(OF_MODEL), 'hasHook'].find((name) => typeof base?.[name] !== 'function')
  const ofInstance = Object.keys(OF_INSTANCE).find((name) => typeof base?.prototype[name] !== 'function')
  return ofModel ?? (ofInstance && `prototype.${ofInstance}`)
}

/** Wraps methods of this one model. Its scopes and schemas are subclasses, and inherit them. */
export function watchModel(model: Model): void {
  wrapMethods(model, OF_MODEL)
  wrapMethods(model.prototype, OF_INSTANCE)
}

function wrapMethods<This>(target: object, wrapping: Wrappers<This>): void {
  for (const [name, wrap] of Object.entries(wrapping)) {
    const original = (target as Record<string, Method<This>>)[name] as Method<This>
    if (wrappers.has(original)) continue
    const value = wrap(original)
    wrappers.add(value)
    Object.defineProperty(target, name, { value, writable: true, configurable: true })
  }
}

/** For a call that guards against a duplicate in one way in a transaction, and in another outside. */
function inScopeTransaction(original: Method<Model>, marks: CallOptions): Method<Model> {
  return function (...args) {
    const [options, ...rest] = args as [CallOptions | undefined, ...unknown[]]
    const transaction = options && transactionInScope(this.sequelize, options)
    if (!transaction) return original.apply(this, args)
    return original.call(this, { ...options, ...marks, transaction }, ...rest)
  }
}

/** The transaction of a call, if that is a scope or a part of one. */
function transactionInScope(sequelize: Sequelize, options: CallOptions): OwnTransaction | undefined {
  const given = options.transaction
  if (given) return scopeBehind(given) || attemptOf(given) ? given : undefined
  warnOfNullTransaction(sequelize, options)
  const scope = scopeOf(sequelize)
  return scope && scopeTransaction(sequelize, scope)
}
