import { InvalidOptionsError, type Transaction, type TransactionManager } from 'txscope'
import type { Router, ScopeRef } from 'txscope/driver'
import type { DataSource } from 'typeorm'
import type { System } from '../systems/system.js'

/** One data source, and the manager that it is on. */
export interface Setup {
  readonly txm: TransactionManager
  readonly router: Router
  readonly source: DataSource
  readonly system: System
}

/** A property, not a WeakMap, so that a proxy of a data source still has it. */
const SETUP = Symbol('txscope.typeorm')

export function attachSetup(setup: Setup): void {
  Object.defineProperty(setup.source, SETUP, { value: setup })
}

export function setupOf(source: unknown): Setup {
  const setup = (source as { [SETUP]?: Setup } | undefined)?.[SETUP]
  if (setup) return setup
  throw new InvalidOptionsError(
    'Expected a repository of a data source from scopedDataSource(), such as dataSource.getRepository(Account).',
  )
}

/** The handle through which hooks follow the work of `scope`, which must be open. */
export function handleOf({ txm }: Setup, scope: ScopeRef): Transaction {
  return scope.enter(() => txm.current() as Transaction)
}
