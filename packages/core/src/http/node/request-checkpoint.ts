import { IncomingMessage } from 'node:http'
import { Socket } from 'node:net'
import { checkpointProperties } from '../checkpoint-properties.js'
import { copyBody } from '../copy-body.js'

/** What parsers and routers fill in, and handlers change in place. */
const COPIED = ['body', 'params', 'query']

/** Found at the first request, so that importing the entry makes no socket. */
let nodesOwn: Set<string> | undefined

/** Notes a framework's request as it is. The function that it returns puts it back, as often as it is called. */
export function checkpointRequest(request: object): () => void {
  const restoreProperties = checkpointProperties(request, isNodesOwn)
  const copies = COPIED.filter((name) => Object.hasOwn(request, name)).map(
    (name) => [name, copyBody<unknown>(Reflect.get(request, name))] as const,
  )
  return () => {
    restoreProperties()
    for (const [name, copy] of copies) Reflect.set(request, name, copyBody(copy))
  }
}

/** Node keeps a request's progress in these, which no retry can turn back. */
function isNodesOwn(name: string): boolean {
  nodesOwn ??= new Set(Object.keys(new IncomingMessage(new Socket())))
  return nodesOwn.has(name) || name.startsWith('_')
}
