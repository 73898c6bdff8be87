import { AsyncResource } from 'node:async_hooks'
import type { EventEmitter } from 'node:events'

type Listener = (...args: unknown[]) => unknown

/** The events that drive a handler on. The socket emits them, in an async context that has no scope. */
const STREAM_EVENTS = new Set<string | symbol>(['data', 'readable', 'end', 'error', 'drain'])

const METHODS = [
  { name: 'on', once: false, add: 'on' },
  { name: 'addListener', once: false, add: 'on' },
  { name: 'once', once: true, add: 'on' },
  { name: 'prependListener', once: false, add: 'prependListener' },
  { name: 'prependOnceListener', once: true, add: 'prependListener' },
] as const

/** The listeners that one attempt has put on the request and the response. */
export class AttemptListeners {
  #added: { emitter: EventEmitter; event: string | symbol; listener: Listener }[] = []

  /** From now on, a listener goes on the list that `owner` names, and hears stream events in its own async context. */
  static watch(emitter: EventEmitter, owner: () => AttemptListeners | undefined): void {
    const originals = { on: emitter.on.bind(emitter), prependListener: emitter.prependListener.bind(emitter) }
    for (const { name, once, add } of METHODS) {
      const original = emitter[name].bind(emitter)
      emitter[name] = (event: string | symbol, listener: Listener): EventEmitter => {
        const list = owner()
        if (!list || typeof listener !== 'function') return original(event, listener)
        const call = STREAM_EVENTS.has(event) ? AsyncResource.bind(listener) : listener
        const wrapper = function (this: unknown, ...args: unknown[]): unknown {
          if (once) emitter.removeListener(event, wrapper)
          return call.apply(this, args)
        }
        // As with Node's own `once`, this is how removeListener recognises the wrapper.
        wrapper.listener = (listener as { listener?: Listener }).listener ?? listener
        list.#added.push({ emitter, event, listener: wrapper })
        return originals[add](event, wrapper)
      }
    }
  }

  /** Removes the listeners for `event` that are still there, and returns them to be called ahead of it. */
  take(emitter: EventEmitter, event: string): Listener[] {
    const present = emitter.rawListeners(event)
    const taken = this.#added.filter((entry) => entry.event === event && present.includes(entry.listener))
    for (const { listener } of taken) emitter.removeListener(event, listener)
    return taken.map(({ listener }) => listener)
  }

  removeAll(): void {
    for (const { emitter, event, listener } of this.#added) emitter.removeListener(event, listener)
    this.#added = []
  }
}
