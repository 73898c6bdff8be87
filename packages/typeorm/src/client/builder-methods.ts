import type { ObjectLiteral, QueryRunner, UpdateQueryBuilder, UpdateResult } from 'typeorm'
import { entitiesIn } from '../entities/entities-in.js'
import { journalOf } from '../entities/journal.js'
import { executeChecked, isPartOfSave } from '../entities/version-check.js'
import { scopeOf } from './runner-state.js'
import type { Setup } from './setup.js'

/** The builders of the other writes have the same members, as far as they are used here. */
type Builder = UpdateQueryBuilder<ObjectLiteral>
type Method = (this: Builder, ...args: unknown[]) => Builder
type Name = 'insert' | 'update' | 'softDelete' | 'restore'

/** The methods that every query builder gets in front of TypeORM's: those whose statements change an entity object. */
export function builderMethods(setup: Setup): Record<Name, Method> {
  function execute(this: Builder): Promise<UpdateResult> {
    const run = (): Promise<UpdateResult> => (Object.getPrototypeOf(this) as Builder).execute.call(this)
    const { mainAlias, queryType, valuesSet, whereEntities } = this.expressionMap
    const runner = (this as unknown as { queryRunner?: QueryRunner }).queryRunner
    if (!mainAlias?.hasMetadata) return run()
    if (runner && isPartOfSave(this)) return executeChecked(setup, this, runner, run)

    const entities = entitiesIn(queryType === 'insert' ? valuesSet : whereEntities, () => mainAlias.metadata)
    const scope = entities.length > 0 ? scopeOf(setup, runner) : undefined
    return scope?.isOpen ? journalOf(setup, scope).record(entities, run) : run()
  }

  function writing(name: Name): Method {
    return function (...args) {
      const builder = (Object.getPrototypeOf(this) as Record<Name, Method>)[name].apply(this, args)
      builder.execute = execute
      return builder
    }
  }

  return {
    insert: writing('insert'),
    update: writing('update'),
    softDelete: writing('softDelete'),
    restore: writing('restore'),
  }
}
