// TypeScript fills a wrapped handler's context in from the route around it only if the parameter's type is a type
// parameter or a conditional type, and nothing else has been inferred. These types are shaped for that.
import type { Context, Env, Handler, Input, MiddlewareHandler, Next } from 'hono'
import type { HandlerResponse } from 'hono/types'
import type { WebRequestOptionsSource } from 'txscope/http'

/** What Hono's own types give an application or a path that is not known. */
type Untyped = Context extends Context<infer E> ? E : never

export type Answer = HandlerResponse<unknown>

export type AnyHandler = Handler<Untyped, Untyped, Untyped>

type ContextOf<H> = H extends (c: infer C, next: Next) => unknown ? C : never

export type OptionsOf<H> = [H] extends [never] ? never : WebRequestOptionsSource<ContextOf<H>>

/** `H` is only there to be inferred from the route. */
export type Middleware<H> = [H] extends [never] ? H : (c: Untyped, next: Next) => Promise<void>

export type Validator<I extends Input> = MiddlewareHandler<Untyped, Untyped, I, Answer>

/** `T`, once the route has given `E`. Until then it says nothing, so that what the validators gave does not settle it. */
export type Late<E, T> = unknown extends E ? Untyped : T

export type Scoped<E, P extends string, I extends Input, R> = (
  c: Context<E & Env, P, NoInfer<I>>,
  next: Next,
) => Promise<Awaited<NoInfer<R>>>
