import { replaceMethod } from '../pool/overlay.js'

type Method = (this: unknown, ...args: unknown[]) => unknown

/** Stands in for a method. `next` makes the call that it stands in for. */
export type Wrapper<Self> = (self: Self, next: () => unknown, args: readonly unknown[]) => unknown

/**
 * Gives one object a method of its own in front of the one that it has. Mongoose's shared classes stay as they are.
 * An inherited method is looked up at each call, because a discriminator gets its parent after it is made.
 */
export function around<Self>(target: object, name: string, wrapper: Wrapper<Self>): void {
  const own = Object.getOwnPropertyDescriptor(target, name)?.value as Method | undefined
  replaceMethod(target, name, function (this: Self, ...args: unknown[]) {
    const method = own ?? (Reflect.get(Object.getPrototypeOf(target) as object, name) as Method)
    return wrapper(this, () => method.apply(this, args), args)
  })
}
