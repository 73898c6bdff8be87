import fc from 'fast-check'

/** One call of Drizzle's. In a scope, `viaRoot` sends it through the root database and not the nearest handle. */
export type Step =
  | { kind: 'insert' | 'upsert' | 'spend' | 'delete'; id: number; viaRoot: boolean; isCaught: boolean }
  | { kind: 'read' | 'find' | 'stream' | 'hook' }
  | { kind: 'transactions'; siblings: Block[]; isCaught: boolean }

/** The function of one transaction. With `tenant`, on PostgreSQL it first makes a local setting and reads it. */
export interface Block {
  steps: Step[]
  ending: 'return' | 'throw' | 'rollback'
  tenant: string | null
}

const ending = fc.constantFrom<Block['ending']>('return', 'return', 'return', 'throw', 'rollback')
const mostly = fc.constantFrom(true, true, true, false)

function blocks(depth: number): fc.Arbitrary<Block> {
  const write = fc.record({
    kind: fc.constantFrom('insert', 'upsert', 'spend', 'delete'),
    id: fc.integer({ min: 1, max: 6 }),
    viaRoot: fc.boolean(),
    isCaught: fc.boolean(),
  })
  const other = fc.record({ kind: fc.constantFrom('read', 'find', 'stream', 'hook') })
  const kinds: fc.Arbitrary<Step>[] = [write, write, other]
  if (depth > 0) {
    const siblings = fc.array(blocks(depth - 1), { minLength: 1, maxLength: 3 })
    kinds.push(fc.record({ kind: fc.constant('transactions'), siblings, isCaught: mostly }))
  }
  const steps = fc.array(fc.oneof(...kinds), { minLength: 1, maxLength: 4 })
  return fc.record({ steps, ending, tenant: fc.constantFrom(null, 'a', 'b') })
}

export const programs: fc.Arbitrary<Block> = blocks(2)
