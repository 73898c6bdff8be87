import { Module, type OnApplicationShutdown, type OnModuleDestroy } from '@nestjs/common'
import { ApplicationConfig, ModulesContainer } from '@nestjs/core'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { addContainer } from './containers.js'
import { HttpErrorInterceptor } from './http-error-interceptor.js'
import { OpenScopes } from './open-scopes.js'

/** What one Nest application has once, however many managers it has. */
export class Application implements OnModuleDestroy, OnApplicationShutdown {
  readonly #managers = new Map<string, TransactionManager>()
  readonly #scopes = new Set<OpenScopes>()
  readonly #markClosed: () => void

  constructor(container: ModulesContainer, config: ApplicationConfig) {
    this.#markClosed = addContainer(container)
    // Added ahead of every APP_INTERCEPTOR, so the application's own interceptors see an error before it is converted.
    config.addGlobalInterceptor(new HttpErrorInterceptor(this.#managers, config))
    // Nest calls shutdown hooks in the order of the modules' distance from the root. Ours must come before the root's.
    for (const module of container.values()) {
      if (module.metatype === TxscopeCoreModule) module.distance = -1
    }
  }

  add(name: string, manager: TransactionManager): void {
    if ((this.#managers.get(name) ?? manager) !== manager) {
      throw new InvalidOptionsError(
        `TxscopeModule was given two managers with the name '${name}'. ` +
          'It is global, so import it once for each manager, and give each a name of its own.',
      )
    }
    this.#managers.set(name, manager)
    this.#scopes.add(OpenScopes.of(manager))
  }

  /** The first hook of a shutdown. A service may close its client in the same phase. */
  async onModuleDestroy(): Promise<void> {
    await this.#waitForScopes()
  }

  /** The servers have stopped only now, so more scopes may have begun. TypeORM closes in this phase. */
  async onApplicationShutdown(): Promise<void> {
    await this.#waitForScopes()
    this.#markClosed()
  }

  async #waitForScopes(): Promise<void> {
    await Promise.all([...this.#scopes].map((scopes) => scopes.settled()))
  }
}

/** Nest makes a static module once for an application, however many modules import it. */
export class TxscopeCoreModule {}

Module({
  providers: [
    {
      provide: Application,
      inject: [ModulesContainer, ApplicationConfig],
      useFactory: (container: ModulesContainer, config: ApplicationConfig) => new Application(container, config),
    },
  ],
  exports: [Application],
})(TxscopeCoreModule)
