import { isPlain } from '../../is-plain.js'
import { copyBody } from '../copy-body.js'

/**
 * Notes `request.session` as it is, if middleware in front has made one. The function that it returns puts it back, as
 * often as it is called. That is done in place, because the middleware knows the object and saves it if it has changed.
 */
export function checkpointSession(request: object): (() => void) | undefined {
  const { session, sessionID } = request as { session?: unknown; sessionID?: unknown }
  if (typeof session !== 'object' || session === null) return undefined
  const cookie: unknown = Object.getOwnPropertyDescriptor(session, 'cookie')?.value
  const restoreSession = checkpointFields(session)
  const restoreCookie = typeof cookie === 'object' && cookie !== null ? checkpointFields(cookie) : undefined
  return () => {
    restoreSession()
    restoreCookie?.()
    // `regenerate` and `destroy` replace these.
    if (Reflect.get(request, 'session') !== session) Reflect.set(request, 'session', session)
    if (sessionID !== undefined) Reflect.set(request, 'sessionID', sessionID)
  }
}

/** By descriptors, since a session may be a proxy that takes every assignment for a change. */
function checkpointFields(target: object): () => void {
  const saved = new Map<string | symbol, PropertyDescriptor>()
  for (const key of Reflect.ownKeys(target)) {
    const field = Object.getOwnPropertyDescriptor(target, key)
    if (field && isData(key, field)) saved.set(key, { ...field, value: copyBody<unknown>(field.value) })
  }
  return () => {
    for (const key of Object.keys(target)) {
      const field = Object.getOwnPropertyDescriptor(target, key)
      if (field && isData(key, field) && !saved.has(key)) Reflect.deleteProperty(target, key)
    }
    for (const [key, field] of saved) {
      Reflect.defineProperty(target, key, { ...field, value: copyBody<unknown>(field.value) })
    }
  }
}

/**
 * Under a symbol, a plain object is data. Anything else there is the library's note of what its store holds, which must
 * stay true: it is how a session that was saved early gets saved again.
 */
function isData(key: string | symbol, field: PropertyDescriptor): boolean {
  const value: unknown = field.value
  if (!field.enumerable || !('value' in field)) return false
  return typeof key === 'string' || (typeof value === 'object' && value !== null && isPlain(value))
}
