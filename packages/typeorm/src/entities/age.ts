/** Counts the calls of all managers, so that an object can be told to be older than one of them. */
let clock = 0

const firstSeen = new WeakMap<object, number>()
const starts = new WeakMap<object, number>()

/** For an object that TypeORM has loaded, or is about to write. */
export function noteSeen(object: object): void {
  if (!firstSeen.has(object)) firstSeen.set(object, clock)
}

/** For a call whose attempt begins. Only the first counts. */
export function noteStart(call: object): void {
  if (!starts.has(call)) starts.set(call, ++clock)
}

/** Whether TypeORM had loaded or written `object` before `call` began. */
export function isOlderThan(call: object, object: object): boolean {
  return (firstSeen.get(object) ?? Infinity) < (starts.get(call) ?? 0)
}
