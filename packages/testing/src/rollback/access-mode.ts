import type { SavepointControl } from './client-control.js'

/** Whether SET TRANSACTION has made a transaction read-only. As in PostgreSQL, that ends with the savepoint around it. */
export class AccessMode {
  isReadOnly = false
  readonly #savepoints: { readonly name: string; readonly wasReadOnly: boolean }[] = []

  /** Takes note of a statement that has succeeded. */
  follow({ kind, name }: SavepointControl): void {
    if (kind === 'savepoint') {
      this.#savepoints.push({ name, wasReadOnly: this.isReadOnly })
      return
    }
    const index = this.#savepoints.findLastIndex((savepoint) => savepoint.name === name)
    const savepoint = this.#savepoints[index]
    if (!savepoint) return
    this.isReadOnly = savepoint.wasReadOnly
    this.#savepoints.length = kind === 'release' ? index : index + 1
  }
}
