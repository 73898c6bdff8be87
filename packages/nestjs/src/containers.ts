import type { ModulesContainer } from '@nestjs/core'

interface Entry {
  /** Weak, because a test need not close its application. */
  readonly container: WeakRef<ModulesContainer>
  /** The objects that have been found in it. */
  readonly known: WeakSet<object>
  isClosed: boolean
}

/** The applications of this process. None is ever the default: each answers only for its own providers. */
const entries = new Set<Entry>()

/** Returns the function to call when the application shuts down. */
export function addContainer(container: ModulesContainer): () => void {
  for (const entry of entries) {
    if (!entry.container.deref()) entries.delete(entry)
  }
  const entry: Entry = { container: new WeakRef(container), known: new WeakSet(), isClosed: false }
  entries.add(entry)
  return () => {
    entry.isClosed = true
  }
}

/** The applications that have `instance` as a provider. A closed one counts, for its last hooks, if no open one has it. */
export function containersHolding(instance: object): ModulesContainer[] {
  const open = holders(instance, false)
  return open.length > 0 ? open : holders(instance, true)
}

function holders(instance: object, isClosed: boolean): ModulesContainer[] {
  const found: ModulesContainer[] = []
  for (const entry of entries) {
    const container = entry.isClosed === isClosed ? entry.container.deref() : undefined
    if (!container || !(entry.known.has(instance) || holds(container, instance))) continue
    entry.known.add(instance)
    found.push(container)
  }
  return found
}

function holds(container: ModulesContainer, instance: object): boolean {
  for (const module of container.values()) {
    for (const provider of [...module.providers.values(), ...module.controllers.values()]) {
      if (provider.instance === instance) return true
      if (provider.getStaticTransientInstances().some((host) => host?.instance === instance)) return true
    }
  }
  return false
}
