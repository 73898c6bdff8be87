import { isPlain } from '../is-plain.js'

type Collection = Map<unknown, unknown> | Set<unknown>

/**
 * Returns a deep copy of a parsed request body, so that a retry can start from the original. Plain data, dates,
 * Buffers, Maps, Sets and forms are copied. An instance of any other class is shared, since it cannot be copied
 * faithfully.
 */
export function copyBody<T>(body: T): T {
  const copies = new Map<object, object>()
  const copyOf = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value
    if (Buffer.isBuffer(value)) return Buffer.from(value)
    if (value instanceof Date) return new Date(value)
    if (isFormData(value)) return copyForm(value)
    if (!isPlain(value) && !isCollection(value)) return value
    if (!copies.has(value)) copies.set(value, isCollection(value) ? emptyLike(value) : shallowCopy(value))
    return copies.get(value)
  }
  const root = copyOf(body)
  // A map's iterator reaches the entries that are added on the way, so deep nesting needs no deep stack.
  for (const [original, copy] of copies) {
    if (isCollection(copy)) {
      for (const [key, value] of (original as Collection).entries()) {
        if (copy instanceof Map) copy.set(copyOf(key), copyOf(value))
        else copy.add(copyOf(value))
      }
      continue
    }
    const entries = copy as Record<string | number, unknown>
    // JSON.parse makes "__proto__" an ordinary key. Assigning to it is harmless only because the copy has it too.
    for (const key of Array.isArray(original) ? original.keys() : Object.keys(original))
      entries[key] = copyOf(entries[key])
  }
  return root as T
}

/** Not a subclass, which may hold more. */
function isCollection(value: object): value is Collection {
  const prototype = prototypeOf(value)
  return prototype === Map.prototype || prototype === Set.prototype
}

function emptyLike(collection: Collection): Collection {
  return collection instanceof Map ? new Map() : new Set()
}

/** By its tag, since the first use of the global makes Node load all of `fetch`. */
function isFormData(value: object): value is FormData {
  return Symbol.toStringTag in value && value[Symbol.toStringTag] === 'FormData'
}

function copyForm(form: FormData): FormData {
  const copy = new FormData()
  for (const [name, value] of form) copy.append(name, value)
  return copy
}

function shallowCopy(value: object): object {
  if (Array.isArray(value)) return [...(value as unknown[])]
  const prototype = prototypeOf(value)
  return prototype === Object.prototype ? { ...value } : (Object.setPrototypeOf({ ...value }, prototype) as object)
}

function prototypeOf(value: object): object | null {
  return Object.getPrototypeOf(value) as object | null
}
