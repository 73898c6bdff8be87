import { copyBody } from './copy-body.js'

/** What parsers and routers fill in, and handlers change in place. */
const COPIED = ['body', 'params', 'query']

/** Notes a framework's request as it is. The function that it returns puts it back, as often as it is called. */
export function checkpointRequest(request: object): () => void {
  const known = new Set(Object.keys(request))
  const copies = COPIED.filter((name) => Object.hasOwn(request, name)).map(
    (name) => [name, copyBody<unknown>(Reflect.get(request, name))] as const,
  )
  return () => {
    // Middleware takes its own leavings, such as `req.session`, as a sign that it has run, and would not run again.
    for (const name of Object.keys(request)) if (!known.has(name)) Reflect.deleteProperty(request, name)
    for (const [name, copy] of copies) Reflect.set(request, name, copyBody(copy))
  }
}
