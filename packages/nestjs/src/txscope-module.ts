import type { DynamicModule, FactoryProvider, ModuleMetadata, Provider } from '@nestjs/common'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { checkFunction } from 'txscope/driver'
import { Application, TxscopeCoreModule } from './application.js'
import { checkManager } from './check-manager.js'
import { checkName, getTransactionManagerToken } from './token.js'

/** The options of `TxscopeModule.forRoot`. */
export interface TxscopeModuleOptions {
  /**
   * A name for the manager, if the application has several. Choose it with `@Transactional({ manager: name })`.
   * Default: none, which makes it the manager that a plain `@Transactional()` uses.
   */
  readonly name?: string | undefined
  /** The manager from `createTransactionManager`. */
  readonly manager: TransactionManager
}

/** The options of `TxscopeModule.forRootAsync`. */
export interface TxscopeModuleAsyncOptions {
  /**
   * A name for the manager, if the application has several. Choose it with `@Transactional({ manager: name })`.
   * Default: none, which makes it the manager that a plain `@Transactional()` uses.
   */
  readonly name?: string | undefined
  /** The modules that export the providers in `inject`. Default: none. */
  readonly imports?: ModuleMetadata['imports']
  /** The providers to pass to `useFactory`, in order. Default: none. */
  readonly inject?: FactoryProvider['inject']
  /** Creates the manager from the providers in `inject`. It may be async. */
  readonly useFactory: (...dependencies: never[]) => TransactionManager | Promise<TransactionManager>
}

/**
 * Provides a manager to the whole application. It also turns txscope's errors into HTTP exceptions, and makes
 * `app.close()` wait for open scopes. It closes neither the manager nor your pool.
 *
 * @example
 * TxscopeModule.forRootAsync({
 *   imports: [PoolModule],
 *   inject: [Pool],
 *   useFactory: (pool: Pool) => createTransactionManager({ driver: pgDriver(pool) }),
 * })
 */
export class TxscopeModule {
  /**
   * Provides a manager that you have already created to the whole application. Import the result in the root module.
   *
   * @throws `InvalidOptionsError` if `manager` is not a manager, or an option is unknown or bad.
   * @example
   * const txscopeModule = TxscopeModule.forRoot({ manager: txm })
   */
  static forRoot(options: TxscopeModuleOptions): DynamicModule {
    const name = checkOptions(options, ['name', 'manager'], 'TxscopeModule.forRoot()')
    const manager = checkManager(options.manager, 'TxscopeModule.forRoot(): options.manager')
    // Not `useValue`, which Nest may serialize to tell modules apart.
    return moduleOf(name, { useFactory: () => manager })
  }

  /**
   * Provides a manager that `useFactory` creates from other providers, such as a pool or a configuration service.
   * Import the result in the root module.
   *
   * @throws `InvalidOptionsError` if `useFactory` is not a function, or an option is unknown or bad.
   * @example
   * TxscopeModule.forRootAsync({
   *   imports: [PoolModule],
   *   inject: [Pool],
   *   useFactory: (pool: Pool) => createTransactionManager({ driver: pgDriver(pool) }),
   * })
   */
  static forRootAsync(options: TxscopeModuleAsyncOptions): DynamicModule {
    const name = checkOptions(options, ['name', 'imports', 'inject', 'useFactory'], 'TxscopeModule.forRootAsync()')
    checkFunction(options.useFactory, 'TxscopeModule.forRootAsync(): options.useFactory')
    return moduleOf(name, options)
  }
}

function moduleOf(name: string, { imports = [], inject = [], useFactory }: TxscopeModuleAsyncOptions): DynamicModule {
  const token = getTransactionManagerToken(name)
  // A provider of its own, so that it also sees a manager that `overrideProvider` has put in.
  const registration: Provider = {
    provide: `${token} registration`,
    inject: [Application, token],
    useFactory: (application: Application, manager: unknown) => application.add(name, checkManager(manager, token)),
  }
  return {
    module: TxscopeModule,
    global: true,
    imports: [TxscopeCoreModule, ...imports],
    providers: [{ provide: token, inject, useFactory }, registration],
    exports: [token],
  }
}

/** Returns the manager's name. */
function checkOptions(options: unknown, known: readonly string[], call: string): string {
  const usage = `${call} takes { ${known.join(', ')} }`
  if (typeof options !== 'object' || options === null) throw new InvalidOptionsError(`${usage}.`)
  const unknown = Object.keys(options).find((key) => !known.includes(key))
  if (unknown !== undefined) throw new InvalidOptionsError(`${usage}, and has no option "${unknown}".`)
  return checkName((options as { name?: unknown }).name, `${call}: options.name`)
}
