const FIRST = Symbol('txscope.first')
const SECOND = Symbol('txscope.second')

/**
 * Call it before adding properties to a request or response. Once an object's prototype has been swapped, as Express
 * does, V8 makes a new hidden class for each property that is added, every time. This has V8 keep the object's
 * properties in a hash table instead, which it does when any but the latest is deleted.
 */
export function prepareToExtend(target: object): void {
  const properties = target as Record<symbol, unknown>
  properties[FIRST] = undefined
  properties[SECOND] = undefined
  delete properties[FIRST]
  delete properties[SECOND]
}

export function hasSwappedPrototype(target: object): boolean {
  return Object.getPrototypeOf(target) !== target.constructor.prototype
}
