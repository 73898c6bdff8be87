import type { Document } from 'mongodb'
import type { Router } from 'txscope/driver'
import { checkPipeline, notInTransaction } from './refusals.js'
import { route, type Method } from './route.js'

const READS = new Set(['find', 'aggregate', 'distinct', 'getMore', 'killCursors'])
const WRITES = new Set(['insert', 'update', 'delete', 'findAndModify', 'findandmodify', 'bulkWrite'])
/** They touch no data, so they run beside the transaction. */
const HARMLESS = new Set(['ping', 'hello', 'isMaster', 'ismaster', 'buildInfo', 'buildinfo', 'connectionStatus'])

/** `command()` of a database. */
export function scopedCommand(router: Router, call: Method): Method {
  return async (...args) => {
    const name = nameOf(args[0])
    if (HARMLESS.has(name)) return await call(...args)
    if (router.scope()) checkCommand(args[0])
    return await route(router, name, { optionsAt: 1, writes: WRITES.has(name), hasFailed }, call, args)
  }
}

/** Throws unless a transaction can have the command. With `isForCursor`, it must only read. */
export function checkCommand(command: unknown, isForCursor = false): void {
  const name = nameOf(command)
  if (!READS.has(name) && (isForCursor || !WRITES.has(name))) throw notInTransaction(`The command "${name}"`, name)
  checkPipeline((command as Document).pipeline)
}

function nameOf(command: unknown): string {
  const [name = ''] = command instanceof Map ? (command.keys() as Iterable<string>) : Object.keys(command ?? {})
  return name
}

/** A command answers `ok` even if one of its writes failed. */
function hasFailed(answer: unknown): boolean {
  const { writeErrors, nErrors } = answer as { readonly writeErrors?: unknown[]; readonly nErrors?: unknown }
  return Boolean(writeErrors?.length) || Number(nErrors) > 0
}
