import { describe } from '../errors.js'

/** Tells `onHookError` which hook or listener threw. */
export interface HookErrorInfo {
  /** The name of the scope. It is `undefined` for a `txm.afterCommit` that was called outside any scope. */
  readonly name: string | undefined
  /** The kind of function that threw. `'listener'` is one that was added with `txm.on`. */
  readonly hook: 'afterCommit' | 'afterRollback' | 'listener'
}

/** The type of `onHookError`, which is called when an `afterCommit` hook, `afterRollback` hook or listener throws. */
export type HookErrorHandler = (error: unknown, info: HookErrorInfo) => unknown

/** Calls after-hooks and listeners, whose failures must reach neither the scope nor the process. */
export class HookRunner {
  readonly #onError: HookErrorHandler

  constructor(onError: HookErrorHandler = warn) {
    this.#onError = onError
  }

  /** Never throws. If `fn` is asynchronous, returns a promise that never rejects. */
  run(name: HookErrorInfo['name'], hook: HookErrorInfo['hook'], fn: () => unknown): Promise<void> | undefined {
    return guarded(fn, (error) => {
      const info = { name, hook }
      void guarded(
        () => this.#onError(error, info),
        (second) => warn(new AggregateError([error, second], `${describe(error)}; then onHookError threw too`), info),
      )
    })
  }
}

function guarded(fn: () => unknown, onError: (error: unknown) => void): Promise<void> | undefined {
  try {
    const result = fn()
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return undefined
    return Promise.resolve(result).then(() => {}, onError)
  } catch (error) {
    onError(error)
    return undefined
  }
}

function warn(error: unknown, { name, hook }: HookErrorInfo): void {
  const source = hook === 'listener' ? 'An event listener' : `An ${hook} hook`
  const message = `${source}${name === undefined ? '' : ` of scope "${name}"`} failed: ${describe(error)}.`
  const warning = new Error(`${message} Pass onHookError to handle this.`, { cause: error })
  process.emitWarning(Object.assign(warning, { name: 'TxscopeWarning', code: 'TXSCOPE_HOOK_FAILED' }))
}
