import type { Control, SqlReader, SqlStatement } from 'txscope/driver'

/** Control that makes a savepoint, lets go of it or goes back to it. */
export type SavepointControl = Extract<Control, { name: string }>

/** What one statement does to the transaction that it is in. No savepoint can stand in for one that is `unsupported`. */
export type ClientControl = Control | { readonly kind: 'unsupported' }

/**
 * Statements that start like transaction control, but that the reader does not recognise. The server may still do so.
 */
const LOOKALIKES: readonly (readonly [RegExp, ClientControl])[] = [
  [/^savepoint /, { kind: 'savepoint', name: '' }],
  [/^release /, { kind: 'release', name: '' }],
  [/^rollback (?:work |transaction )?to /, { kind: 'rollback to', name: '' }],
  [/^set transaction /, { kind: 'set' }],
  [/^(?:begin not atomic|end (?:if|case|loop|while|repeat|for)) /, { kind: 'other' }],
  [/^(?:begin|start transaction|commit|end|rollback|abort|prepare transaction|xa) /, { kind: 'unsupported' }],
]

/** One entry for each statement in `sql`; `other` for one that is no transaction control. */
export function controlsIn(reader: SqlReader, sql: string): ClientControl[] {
  return Array.from(reader.statements(sql), controlOf)
}

export function isAboutSavepoint(control: ClientControl): control is SavepointControl {
  return 'name' in control
}

function controlOf({ opening, controls = [] }: SqlStatement): ClientControl {
  const [control, chained] = controls
  if (chained) return { kind: 'unsupported' }
  return control ?? LOOKALIKES.find(([pattern]) => pattern.test(opening))?.[1] ?? { kind: 'other' }
}
