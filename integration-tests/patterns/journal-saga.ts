import type { SagaDefinition } from '@txscope/patterns'

/** Three local steps that write what they do into `journal`. */
export function journalSaga(): SagaDefinition<{ failAt?: string }> {
  const write = (tx, id, entry) => tx.query(`insert into journal (saga, entry) values ('${id}', '${entry}')`)
  const steps = ['one', 'two', 'three'].map((name) => ({
    name,
    run: async ({ id, input }, tx) => {
      await write(tx, id, name)
      if (input.failAt === name) throw Object.assign(new RangeError(`${name} failed`), { code: 'E_STEP' })
      return name.length
    },
    compensate: ({ id }, tx) => write(tx, id, `undo ${name}`),
  }))
  return { name: 'journal', steps }
}
