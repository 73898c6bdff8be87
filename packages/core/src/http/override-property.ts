/** Reads and writes one property of one object. */
export interface PropertyAccess {
  /** Gives the property's value. */
  get(): unknown
  /** Takes what is assigned to the property. */
  set(value: unknown): void
}

/** One override of a name: where an object keeps it, and the accessor that all objects share for it. */
interface Layer {
  readonly key: symbol
  readonly descriptor: PropertyDescriptor
}

type Overridden = Record<symbol, PropertyAccess>

const layers = new Map<string, Layer[]>()

/**
 * Overrides a property of one object, such as a response, for good. `override` gets the property as it is now, be it a
 * value or an accessor, the object's own or inherited. A later override goes on top of an earlier one.
 *
 * Unlike `Object.defineProperty` with new functions, it does not keep the object until a full garbage collection.
 */
export function overrideProperty(
  target: object,
  name: string,
  override: (real: PropertyAccess) => PropertyAccess,
): void {
  const { key, descriptor } = freeLayer(target, name)
  const overridden = target as Overridden
  overridden[key] = override(accessTo(target, name))
  Object.defineProperty(target, name, descriptor)
}

function freeLayer(target: object, name: string): Layer {
  const known = layers.get(name) ?? []
  const free = known.find(({ key }) => !(key in target))
  if (free) return free
  const key = Symbol(`txscope.${name}`)
  const descriptor = {
    configurable: true,
    get(this: Overridden): unknown {
      return this[key]?.get()
    },
    set(this: Overridden, value: unknown): void {
      this[key]?.set(value)
    },
  }
  layers.set(name, [...known, { key, descriptor }])
  return { key, descriptor }
}

function accessTo(target: object, name: string): PropertyAccess {
  let owner: object | null = target
  while (owner && !Object.hasOwn(owner, name)) owner = Reflect.getPrototypeOf(owner)
  const descriptor = owner ? Object.getOwnPropertyDescriptor(owner, name) : undefined
  if (descriptor?.get) return new AccessorAccess(target, descriptor)
  return new ValueAccess(descriptor?.value)
}

class AccessorAccess implements PropertyAccess {
  readonly #target: object
  readonly #descriptor: PropertyDescriptor

  constructor(target: object, descriptor: PropertyDescriptor) {
    this.#target = target
    this.#descriptor = descriptor
  }

  get(): unknown {
    return this.#descriptor.get?.call(this.#target)
  }

  set(value: unknown): void {
    this.#descriptor.set?.call(this.#target, value)
  }
}

class ValueAccess implements PropertyAccess {
  #value: unknown

  constructor(value: unknown) {
    this.#value = value
  }

  get(): unknown {
    return this.#value
  }

  set(value: unknown): void {
    this.#value = value
  }
}
