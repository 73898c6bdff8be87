import { noteBuilt, noteConstructed, noteSeen } from './instances.js'
import { scopeOf } from './managers.js'
import { scopeBehind, scopeTransaction } from './scope-transaction.js'
import type { CallOptions, Instance, Model } from './shapes.js'
import { NEEDS_NO_SAVEPOINT } from './watch-calls.js'

type Static = (this: Model, ...args: unknown[]) => unknown

/** Their last argument is the options of the write. */
const WRITE_HOOK = /^(?:before|after)(?:Validate|(?:Bulk)?(?:Create|Update|Destroy|Restore|Upsert))$/

/** For each static method of a model that must know of scopes, what is put around it. */
const WRAPPERS: Readonly<Record<string, (original: Static) => Static>> = {
  build: (original) =>
    function (...args) {
      const built = original.apply(this, args)
      // An array has been built one by one.
      if (!Array.isArray(built)) noteBuilt(built as Instance)
      return built
    },

  // Private. It is the one call that the constructor makes on its class, and so shows where `new Model()` ran.
  _conformIncludes: (original) =>
    function (...args) {
      const [options] = args as [CallOptions]
      if (options.isNewRecord) noteConstructed(this.sequelize, options)
      return original.apply(this, args)
    },

  runHooks: (original) =>
    function (...args) {
      const [name, subject] = args
      // The first that is seen of an instance made with `new`, before its own hooks can change it.
      if (name === 'beforeValidate') noteSeen(subject as Instance)
      if (typeof name === 'string' && (this.hasHook(name) || this.sequelize.hasHook(name)) && WRITE_HOOK.test(name)) {
        const options = args.at(-1) as CallOptions
        const scope = scopeOf(this.sequelize)
        if (scope && !options.transaction) options.transaction = scopeTransaction(this.sequelize, scope)
      }
      return original.apply(this, args)
    },

  findOrCreate: inScopeTransaction,
  findCreateFind: inScopeTransaction,
}

/** The members of Sequelize's `Model` that the set-up depends on. */
export const MODEL_MEMBERS: readonly string[] = [...Object.keys(WRAPPERS), 'hasHook']

const wrappers = new WeakSet<Static>()

/** Wraps static methods of this one model. Its scopes and schemas are subclasses, and inherit them. */
export function watchModel(model: Model): void {
  for (const [name, wrap] of Object.entries(WRAPPERS)) {
    const original = (model as unknown as Record<string, Static>)[name] as Static
    if (wrappers.has(original)) continue
    const value = wrap(original)
    wrappers.add(value)
    Object.defineProperty(model, name, { value, writable: true, configurable: true })
  }
}

/** For a call that guards against a duplicate in one way in a transaction, and in another outside. */
function inScopeTransaction(original: Static): Static {
  return function (...args) {
    const [options, ...rest] = args as [CallOptions | undefined, ...unknown[]]
    const scope = options?.transaction ? scopeBehind(options.transaction) : scopeOf(this.sequelize)
    if (!options || !scope) return original.apply(this, args)
    const transaction = scopeTransaction(this.sequelize, scope)
    return original.call(this, { ...options, transaction, [NEEDS_NO_SAVEPOINT]: true }, ...rest)
  }
}
