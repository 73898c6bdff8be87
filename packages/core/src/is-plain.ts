/**
 * Whether `value` is an array or an object literal, of any realm. Query string parsers give their objects an empty
 * prototype of their own, which inherits from nothing, and those count too.
 */
export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value)
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null
}
