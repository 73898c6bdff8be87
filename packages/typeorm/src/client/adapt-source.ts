import type { DataSource, QueryRunner } from 'typeorm'
import { adaptRunner } from './adapt-runner.js'
import { builderMethods } from './builder-methods.js'
import { followLazyLoads } from './follow-loads.js'
import { managerMethods } from './manager-methods.js'
import { scopeRunner } from './scope-runners.js'
import type { Setup } from './setup.js'
import { sharedRunner } from './shared-runner.js'

type Factories = Pick<DataSource, 'createEntityManager' | 'createQueryRunner'>

/** Takes over the data source's public factories, through which TypeORM makes every runner, manager and builder. */
export function adaptSource(setup: Setup): void {
  const { source } = setup
  const forManagers = managerMethods(setup)
  const forBuilders = builderMethods(setup)
  const createEntityManager = source.createEntityManager.bind(source)
  const createQueryRunner = source.createQueryRunner.bind(source)
  const createQueryBuilder = source.createQueryBuilder.bind(source) as (...args: unknown[]) => object

  const factories: Factories = {
    createEntityManager: (runner) => Object.assign(createEntityManager(runner), forManagers),
    createQueryRunner: (mode) => sharedRunner(setup) ?? adaptRunner(setup, createQueryRunner(mode)),
  }
  followLazyLoads(setup)
  Object.assign(source.manager, forManagers)
  Object.assign(source, factories, {
    createQueryBuilder(targetOrRunner?: unknown, alias?: string, runner?: QueryRunner): object {
      const builder = alias
        ? createQueryBuilder(targetOrRunner, alias, runner ?? scopeRunner(setup))
        : createQueryBuilder(targetOrRunner ?? scopeRunner(setup))
      return Object.assign(builder, forBuilders)
    },
  })
}
