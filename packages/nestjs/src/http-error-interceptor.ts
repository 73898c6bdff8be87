import type { IncomingMessage, ServerResponse } from 'node:http'
import { HttpException, Logger, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common'
import { EXCEPTION_FILTERS_METADATA, FILTER_CATCH_EXCEPTIONS } from '@nestjs/common/constants.js'
import type { ApplicationConfig } from '@nestjs/core'
import { catchError, type Observable } from 'rxjs'
import { TransactionError, type TransactionManager } from 'txscope'
import { isError } from 'txscope/driver'
import { httpErrorOf, toHttpException } from './http-exception.js'
import { OpenScopes } from './open-scopes.js'

type Class = abstract new (...args: never[]) => unknown

/**
 * Converts errors where they leave a route: after every service that might catch them, and before the exception filters.
 * A filter of ours could not do that, because Nest gives an error to one filter only.
 */
export class HttpErrorInterceptor implements NestInterceptor {
  readonly #managers: ReadonlyMap<string, TransactionManager>
  readonly #config: ApplicationConfig
  readonly #logger = new Logger('TxscopeModule')

  constructor(managers: ReadonlyMap<string, TransactionManager>, config: ApplicationConfig) {
    this.#managers = managers
    this.#config = config
  }

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    if (context.getType() !== 'http') return next.handle()
    return next.handle().pipe(
      catchError(async (error: unknown) => {
        throw await this.#convert(error, context)
      }),
    )
  }

  async #convert(error: unknown, context: ExecutionContext): Promise<unknown> {
    if (!isError(error) || error instanceof HttpException) return error
    // To a driver, another service's refused connection looks like its own. Outside a scope it must stay what it is.
    const managers = [...this.#managers.values()].filter(
      (manager) => error instanceof TransactionError || OpenScopes.of(manager).failedWith(error),
    )
    const http = context.switchToHttp()
    const res = rawOf<ServerResponse>(http.getResponse())
    const answer = await httpErrorOf(error, managers, rawOf<IncomingMessage>(http.getRequest()), res)
    // Nest's own answer to a database's or an ORM's error is 500 too, and filters that look for those still find them.
    if (!answer || (answer.status === 500 && !(error instanceof TransactionError))) return error

    const exception = toHttpException(answer, error)
    const isAwaited = (type: Class): boolean => error instanceof type && !(exception instanceof type)
    if (this.#caughtTypes(context).some(isAwaited)) return error

    if (!res.headersSent) {
      for (const [name, value] of Object.entries(answer.headers ?? {})) res.setHeader(name, value)
    }
    // Nest logs no HttpException.
    if (answer.status >= 500) this.#logger.error(error)
    return exception
  }

  /** The classes that the route's filters name in `@Catch()`. */
  #caughtTypes(context: ExecutionContext): Class[] {
    const filters: unknown[] = [
      ...this.#config.getGlobalFilters(),
      ...this.#config.getGlobalRequestFilters().map((provider) => provider.metatype),
      ...listOf(EXCEPTION_FILTERS_METADATA, context.getClass()),
      ...listOf(EXCEPTION_FILTERS_METADATA, context.getHandler()),
    ]
    const classes = filters.map((filter) => (typeof filter === 'function' ? filter : (filter as object)?.constructor))
    return classes.flatMap((type) => listOf(FILTER_CATCH_EXCEPTIONS, type)) as Class[]
  }
}

function listOf(key: string, target: object | undefined): unknown[] {
  return (target && (Reflect.getMetadata(key, target) as unknown[] | undefined)) ?? []
}

/** Fastify wraps Node's request and response, and Express extends them. */
function rawOf<Raw>(message: Raw & { raw?: Raw }): Raw {
  return message.raw ?? message
}
