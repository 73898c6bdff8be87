import type { ObjectLiteral, QueryRunner } from 'typeorm'
import { noteSeen } from '../entities/age.js'
import { noteChildren } from '../entities/children.js'
import { objectsIn } from '../entities/entities-in.js'
import { journalOf } from '../entities/journal.js'
import type { Setup } from './setup.js'

type Broadcaster = QueryRunner['broadcaster']

const NOTING: Pick<Broadcaster, 'broadcastLoadEvent'> & ThisType<Broadcaster> = {
  broadcastLoadEvent(result, metadata, entities) {
    for (const object of objectsIn(entities)) {
      noteSeen(object)
      noteChildren(object, metadata)
    }
    const inherited = Object.getPrototypeOf(this) as Broadcaster
    inherited.broadcastLoadEvent.call(this, result, metadata, entities)
  },
}

/** Notes each entity that is loaded through `runner`. */
export function followLoads(runner: QueryRunner): void {
  Object.assign(runner.broadcaster, NOTING)
}

/** An entity keeps what a lazy relation has loaded, and must forget it with the attempt that read it. */
export function followLazyLoads({ router, source: { relationLoader } }: Setup): void {
  const load = relationLoader.load.bind(relationLoader)
  relationLoader.load = (relation, owner, ...rest) => {
    const scope = relation.isLazy && !Array.isArray(owner) ? router.scope() : undefined
    const { propertyName: name } = relation
    const keys = [`__${name}__`, `__has_${name}__`, `__promise_${name}__`]
    const holder = owner as ObjectLiteral
    if (scope?.isOpen && typeof owner === 'object' && keys.every((key) => holder[key] === undefined)) {
      journalOf(scope).onUndo(holder, () => {
        for (const key of keys) delete holder[key]
      })
    }
    return load(relation, owner, ...rest)
  }
}
