import { IncomingMessage } from 'node:http'
import { Socket } from 'node:net'
import { copyBody } from './copy-body.js'

/** What parsers and routers fill in, and handlers change in place. */
const COPIED = ['body', 'params', 'query']

/** Node keeps a request's progress in these, which no retry can turn back. */
const NODES_OWN = new Set(Object.keys(new IncomingMessage(new Socket())))

/** Notes a framework's request as it is. The function that it returns puts it back, as often as it is called. */
export function checkpointRequest(request: object): () => void {
  const known = new Map(Object.keys(request).map((name) => [name, Object.getOwnPropertyDescriptor(request, name)!]))
  const copies = COPIED.filter((name) => Object.hasOwn(request, name)).map(
    (name) => [name, copyBody<unknown>(Reflect.get(request, name))] as const,
  )
  return () => {
    // Middleware takes its own leavings, such as `req.session`, as a sign that it has run, and would not run again.
    for (const name of Object.keys(request)) if (!known.has(name)) Reflect.deleteProperty(request, name)
    // `request.account ??= await load()` must not keep a row that the failed attempt read.
    for (const [name, descriptor] of known) {
      if (!NODES_OWN.has(name) && !name.startsWith('_')) Reflect.defineProperty(request, name, descriptor)
    }
    for (const [name, copy] of copies) Reflect.set(request, name, copyBody(copy))
  }
}
