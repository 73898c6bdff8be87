import { AsyncResource } from 'node:async_hooks'
import type { EventEmitter } from 'node:events'

type Listener = (...args: unknown[]) => unknown

interface Entry {
  readonly emitter: EventEmitter
  readonly event: string | symbol
  readonly listener: Listener
}

/** The events that drive a handler on. The socket emits them, in an async context that has no scope. */
const STREAM_EVENTS = new Set<string | symbol>(['data', 'readable', 'end', 'error', 'drain'])

/** `once` and `prependOnceListener` go through these, and through whatever middleware has put around them. */
const METHODS = ['on', 'addListener', 'prependListener'] as const

/** The listeners that one attempt has put on the request and the response. */
export class AttemptListeners {
  readonly #added = new Set<Entry>()
  #isSilenced = false

  /** From now on, a listener goes on the list that `owner` names, and hears stream events in its own async context. */
  static watch(emitter: EventEmitter, owner: () => AttemptListeners | undefined): void {
    for (const name of METHODS) {
      const add = emitter[name].bind(emitter)
      const watched = (event: string | symbol, listener: Listener): EventEmitter => {
        const list = owner()
        return add(event, list && typeof listener === 'function' ? list.#wrap(emitter, event, listener) : listener)
      }
      emitter[name] = watched
    }
  }

  /** Removes the listeners for `event` that are still there, and returns them to be called ahead of it. */
  take(emitter: EventEmitter, event: string): Listener[] {
    const present = emitter.rawListeners(event)
    const taken = [...this.#added].filter((entry) => entry.event === event && present.includes(entry.listener))
    for (const { listener } of taken) emitter.removeListener(event, listener)
    return taken.map(({ listener }) => listener)
  }

  /** Middleware such as compression moves listeners to a stream of its own. Those stay, but hear nothing more. */
  removeAll(): void {
    for (const { emitter, event, listener } of this.#added) emitter.removeListener(event, listener)
    this.#isSilenced = true
    this.#added.clear()
  }

  #wrap(emitter: EventEmitter, event: string | symbol, listener: Listener): Listener {
    // Node's `once` marks its own wrapper so. That one fires once, but cannot find this one to remove it.
    const inner = (listener as { listener?: Listener }).listener
    const isStreamEvent = STREAM_EVENTS.has(event)
    const call = isStreamEvent ? AsyncResource.bind(listener) : listener
    const isHeard = (): boolean => !(isStreamEvent && this.#isSilenced)
    const forget = (): void => {
      emitter.removeListener(event, wrapper)
      this.#added.delete(entry)
    }
    const wrapper = function (this: unknown, ...args: unknown[]): unknown {
      if (inner) forget()
      return isHeard() ? call.apply(this, args) : undefined
    }
    // This is how removeListener recognises the wrapper.
    wrapper.listener = inner ?? listener
    const entry: Entry = { emitter, event, listener: wrapper }
    this.#added.add(entry)
    return wrapper
  }
}
