import type { ObjectLiteral, QueryRunner, UpdateQueryBuilder, UpdateResult } from 'typeorm'
import { noteSeen } from '../entities/age.js'
import { entitiesIn } from '../entities/entities-in.js'
import { executeFollowUp, isFollowUp } from '../entities/follow-ups.js'
import { journalOf } from '../entities/journal.js'
import { executeChecked, isPartOfSave } from '../entities/version-check.js'
import { scopeOf, stateOf } from './runner-state.js'
import type { Setup } from './setup.js'

/** The builders of the other writes have the same members, as far as they are used here. */
type Builder = UpdateQueryBuilder<ObjectLiteral>
type Method = (this: Builder, ...args: unknown[]) => Builder
type Name = 'insert' | 'update' | 'softDelete' | 'restore'

/** By builder: what its `where()` was given. */
const conditions = new WeakMap<Builder, unknown>()

function where(this: Builder, ...args: Parameters<Builder['where']>): Builder {
  conditions.set(this, args[0])
  return (Object.getPrototypeOf(this) as Builder).where.apply(this, args)
}

/** TypeORM allows a lock only in a transaction. Once the runner's own has ended, it must report the scope's again. */
function setLock(this: Builder, ...args: unknown[]): Builder {
  const runner = runnerOf(this)
  const state = runner && stateOf(runner)
  if (state && !state.ownsTransaction) state.isControlled = false
  return (Object.getPrototypeOf(this) as Record<'setLock', Method>).setLock.apply(this, args)
}

function runnerOf(builder: Builder): QueryRunner | undefined {
  return (builder as unknown as { queryRunner?: QueryRunner }).queryRunner
}

/** The methods that every query builder gets in front of TypeORM's: those that lock, or change an entity object. */
export function builderMethods(setup: Setup): Record<Name | 'setLock', Method> {
  function execute(this: Builder): Promise<UpdateResult> {
    const run = (): Promise<UpdateResult> => (Object.getPrototypeOf(this) as Builder).execute.call(this)
    const { mainAlias, queryType, valuesSet, whereEntities } = this.expressionMap
    const runner = runnerOf(this)
    if (!mainAlias?.hasMetadata) return run()
    if (isFollowUp(this)) return executeFollowUp(this, conditions.get(this), run)
    if (runner && isPartOfSave(this)) return executeChecked(setup, this, runner, run)

    const entities = entitiesIn(queryType === 'insert' ? valuesSet : whereEntities, () => mainAlias.metadata)
    for (const { object } of entities) noteSeen(object)
    const scope = entities.length > 0 ? scopeOf(setup, runner) : undefined
    return scope?.isOpen ? journalOf(scope).record(entities, run) : run()
  }

  function writing(name: Name): Method {
    return function (...args) {
      const builder = (Object.getPrototypeOf(this) as Record<Name, Method>)[name].apply(this, args)
      builder.execute = execute
      if (name !== 'insert') builder.where = where
      return builder
    }
  }

  return {
    setLock,
    insert: writing('insert'),
    update: writing('update'),
    softDelete: writing('softDelete'),
    restore: writing('restore'),
  }
}
