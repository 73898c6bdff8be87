import type { EntityManager, EntityTarget, ObjectLiteral, SaveOptions } from 'typeorm'
import { noteSeen } from '../entities/age.js'
import { noteChildren } from '../entities/children.js'
import { entitiesIn, type Entity } from '../entities/entities-in.js'
import { carryOver } from '../entities/follow-ups.js'
import { journalOf, type Journal } from '../entities/journal.js'
import { expectingVersions } from '../entities/version-check.js'
import { scopeOf, stateOf } from './runner-state.js'
import { scopeRunner } from './scope-runners.js'
import type { Setup } from './setup.js'
import { sharingRunner } from './shared-runner.js'

type Method = (this: EntityManager, ...args: unknown[]) => Promise<unknown>
type Name = 'transaction' | 'save' | 'remove' | 'softRemove' | 'recover'

/** The methods that every entity manager of a data source gets in front of TypeORM's. */
export function managerMethods(setup: Setup): Record<Name, Method> {
  const { router, source } = setup

  function transaction(this: EntityManager, ...args: unknown[]): Promise<unknown> {
    // A scope's runner is shared, and TypeORM counts a runner's savepoints as if they never overlapped.
    const manager = this.queryRunner && stateOf(this.queryRunner).started ? source.manager : this
    return router.ownTransaction(() => sharingRunner(setup, () => callInherited(manager, 'transaction', args)))
  }

  function persisting(name: Name): Method {
    return async function (...args) {
      const manager = this.queryRunner ? this : (scopeRunner(setup)?.manager ?? this)
      const { entities, options } = readArguments(setup, args)
      const scope = scopeOf(setup, manager.queryRunner)
      const journal = scope?.isOpen ? journalOf(scope) : undefined
      const write = (): Promise<unknown> => persist(entities, journal, () => callInherited(manager, name, args))
      if (scope) return journal ? scope.track(write()) : write()
      const beginsTransaction = !manager.queryRunner?.isTransactionActive && options?.transaction !== false
      return beginsTransaction ? router.ownTransaction(() => sharingRunner(setup, write)) : write()
    }
  }

  return {
    transaction,
    save: persisting('save'),
    remove: persisting('remove'),
    softRemove: persisting('softRemove'),
    recover: persisting('recover'),
  }
}

/** Settles like `write`, with the versions checked and the objects kept in step with their rows. */
function persist(entities: Entity[], journal: Journal | undefined, write: () => Promise<unknown>): Promise<unknown> {
  for (const { object } of entities) noteSeen(object)
  return expectingVersions(entities, async (save) => {
    const result = await (journal ? journal.record(entities, write) : write())
    carryOver(save, entities, (entity, make) => (journal ? journal.change(entity, make) : make()))
    for (const { object, metadata } of entities) {
      const forget = noteChildren(object, metadata)
      if (forget) journal?.onUndo(object, forget)
    }
    return result
  })
}

/** The arguments are `(target, entities, options?)` or `(entities, options?)`. TypeORM refuses bad ones itself. */
function readArguments({ source }: Setup, args: unknown[]): { entities: Entity[]; options: SaveOptions | undefined } {
  const hasTarget = args.length > 1 && isTarget(args[0])
  const [given, options] = hasTarget ? args.slice(1) : args
  const entities = entitiesIn(given, (object) => {
    const target = (hasTarget ? args[0] : object.constructor) as EntityTarget<ObjectLiteral>
    return source.hasMetadata(target) ? source.getMetadata(target) : undefined
  })
  return { entities, options: options as SaveOptions | undefined }
}

function isTarget(value: unknown): boolean {
  if (typeof value === 'function' || typeof value === 'string') return true
  return (value as Record<string, unknown> | undefined)?.['@instanceof'] === Symbol.for('EntitySchema')
}

function callInherited(manager: EntityManager, name: Name, args: unknown[]): Promise<unknown> {
  return (Object.getPrototypeOf(manager) as Record<Name, Method>)[name].apply(manager, args)
}
