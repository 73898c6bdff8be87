type Method = (...args: unknown[]) => unknown

/** Gives what stands in for a member of the real object, or `undefined` to leave it as it is. */
export type Override = (name: string, member: unknown) => unknown

/** Marks an overlay. It is shared, so that another copy of this package sees it too. */
const SCOPED = Symbol.for('txscope.mongodb.scoped')

/**
 * An object that is `real` in all but the members that `override` replaces. Other methods run on `real` itself, so the
 * client's inner calls never come back through here; one that returns `this` returns the overlay.
 */
export function overlay<T extends object>(real: T, override: Override): T {
  const methods = new Map<string, { readonly member: unknown; readonly scoped: unknown }>()
  const plain =
    (member: Method): Method =>
    (...args) => {
      const result = member.apply(real, args)
      return result === real ? proxy : result
    }
  const proxy: T = new Proxy(real, {
    get(_real, name) {
      if (name === SCOPED) return true
      const member: unknown = Reflect.get(real, name)
      if (typeof name === 'symbol') return typeof member === 'function' ? plain(member as Method) : member
      if (name in Object.prototype) return member
      if (typeof member !== 'function') return override(name, member) ?? member
      const known = methods.get(name)
      if (known?.member === member) return known.scoped
      const scoped = override(name, member) ?? plain(member as Method)
      methods.set(name, { member, scoped })
      return scoped
    },
  })
  return proxy
}

export function isScoped(value: object): boolean {
  return (value as { readonly [SCOPED]?: boolean })[SCOPED] === true
}

/** Gives one object, which nobody else has yet, a method of its own. It stays out of the object's keys. */
export function replaceMethod(target: object, name: string, method: (...args: never[]) => unknown): void {
  Object.defineProperty(target, name, { value: method, writable: true, configurable: true })
}
