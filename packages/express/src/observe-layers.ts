import type { NextFunction, Request, Response } from 'express'

/** Is called in place of the handlers that a request in a scope comes to. */
export interface LayerObserver {
  onHandler(call: (next: NextFunction) => unknown, next: NextFunction): unknown
  onErrorHandler(error: unknown, call: (error: unknown) => unknown, next: NextFunction): unknown
}

type Handle = (...args: unknown[]) => unknown

interface Layer {
  handle: Handle & Container
  readonly route?: Container | undefined
}

/** An application, a Router or a route. */
interface Container {
  readonly stack?: unknown
  readonly _router?: Container
  readonly router?: Container
  readonly lazyrouter?: unknown
  /** The application that this one is mounted on. */
  readonly parent?: object
}

/** The requests that are in a scope. */
export const observers = new WeakMap<object, LayerObserver>()

const observed = new WeakSet<Layer>()

/**
 * Wraps the handlers of one application or Router. Express tells nobody of an error that a handler of its own catches, or
 * of the promise that a handler returns, and a scope needs both. For a request that is in no scope nothing changes.
 */
export function observeLayers(root: object): void {
  // A set's iterator reaches what is added on the way, and each entry once, even if a Router is mounted on itself.
  const containers = new Set<Container>([root])
  for (const container of containers) {
    if (container.parent) containers.add(container.parent)
    for (const layer of layersOf(container)) {
      const inner = layer.route ?? layer.handle
      if (layersOf(inner).length > 0) containers.add(inner)
      else if (!observed.has(layer)) {
        observed.add(layer)
        // A proxy keeps the name and the number of parameters, by which Express tells an error handler.
        layer.handle = new Proxy(layer.handle, { apply: layer.handle.length === 4 ? callErrorHandler : callHandler })
      }
    }
  }
}

function layersOf(container: Container): Layer[] {
  // Reading `router` on an Express 4 application throws.
  const stack = container.stack ?? (container.lazyrouter ? container._router : container.router)?.stack
  return Array.isArray(stack) ? (stack as Layer[]) : []
}

function callHandler(handle: Handle, self: unknown, args: unknown[]): unknown {
  const [req, res, next] = args as [Request, Response, NextFunction]
  const observer = observers.get(req)
  if (!observer) return handle.apply(self, args)
  return observer.onHandler((guarded) => {
    if (handle.name === 'mounted_app') observeNextApplication(req)
    return handle.call(self, req, res, guarded)
  }, next)
}

function callErrorHandler(handle: Handle, self: unknown, args: unknown[]): unknown {
  const [error, req, res, next] = args as [unknown, Request, Response, NextFunction]
  const observer = observers.get(req)
  if (!observer) return handle.apply(self, args)
  return observer.onErrorHandler(error, (final) => handle.call(self, final, req, res, next), next)
}

/** A mounted application hides in a closure. It shows as `req.app` by the time that it sets `req.params` for a layer. */
function observeNextApplication(req: Request): void {
  const parent = req.app
  let { params } = req
  const settled = (): PropertyDescriptor => ({ value: params, enumerable: true, writable: true, configurable: true })
  Object.defineProperty(req, 'params', {
    get: () => params,
    set(value: Request['params']) {
      params = value
      if (req.app === parent) return
      Object.defineProperty(req, 'params', settled())
      observeLayers(req.app)
    },
  })
}
