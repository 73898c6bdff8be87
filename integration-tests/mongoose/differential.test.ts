import { mongodb, useMongodb } from '#support/mongodb'
import { scopedMongoose } from '@txscope/mongodb'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expectSameBehaviour, type Subject, type Trace } from '../orms/differential/same-behaviour.js'
import { change, changes, programs, runStep, type Account, type Program, type Stage } from './programs.js'
import { createRig, defineModels, FIRST, openRig, versions, type Models } from './rig.js'

const database = await useMongodb()
const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? null))
const made = ({ Account }: Models): Account => new Account({ ...FIRST[0], __v: undefined, _id: 99, name: 'made' })

describe.skipIf(mongodb.missing).for(versions)(mongodb.title('Mongoose %s'), ([, library]) => {
  test('a program behaves in a scope, retried or not, as in connection.transaction()', async () => {
    const { mongoose, txm } = createRig(database, library)
    let listener: Trace | undefined
    let current: Stage['options'] = {}
    const hear = (event: string): void => listener?.note(event)
    const alone = new library.Mongoose()
    const own = await alone.createConnection(database.url).asPromise()
    database.defer(() => own.close())
    const ownModels = await defineModels(alone, own, hear, () => ({ ...current }))
    const scopedModels = await defineModels(mongoose, await scopedMongoose(txm, mongoose.createConnection()), hear)

    const subject: Subject<Program> = {
      txm,
      reset: () => Promise.all([database.fill('accounts', FIRST), database.fill('entries', [{ _id: 1 }])]),
      stored: () => Promise.all([database.documents('accounts'), database.documents('entries')]),
      describeError: (error) => [(error as Error).constructor.name, (error as Error).message, txm.classify(error)],
      async play({ start, before, steps, throws }, mode, trace, inScope) {
        listener = trace
        const models = mode === 'own' ? ownModels : scopedModels
        const load = (options = {}) => models.Account.findById(1, null, options).orFail()
        const outside = start === 'made outside' ? made(models) : start === 'loaded outside' ? await load() : undefined
        for (const [name, n] of before) if (outside) changes[name](outside, n)
        async function body(options: Stage['options']): Promise<unknown> {
          current = options
          const stage: Stage = { ...models, options, held: outside ?? (await load(options)) }
          for (const step of steps) trace.note(plain(await runStep(stage, step)))
          if (throws) throw new Error('undo')
          return plain([stage.held, stage.held.isNew, stage.held.$isDeleted()])
        }
        return mode === 'own' ? own.transaction((session) => body({ session })) : inScope(() => body({}))
      },
    }
    await expectSameBehaviour(subject, programs, { runs: 40 })
  })

  test('after a rollback, one save() stores all that the document holds', async () => {
    const rig = await openRig(database, library)
    // With no transaction too, Mongoose's `$inc` drops an unsaved `set` of the same path.
    const edit = change.filter(([name]) => name !== 'inc')
    const step = fc.oneof(edit, edit, fc.constantFrom('save' as const, 'bulkSave' as const))
    const steps = fc.array(step, { minLength: 2, maxLength: 8, size: 'max' })
    const property = fc.asyncProperty(fc.boolean(), steps, fc.array(edit, { maxLength: 2 }), async (...drawn) => {
      const [isNew, inside, after] = drawn
      await database.fill('accounts', FIRST)
      const held = isNew ? made(rig) : await rig.Account.findById(1).orFail()
      await rig.txm.run(async (tx) => {
        for (const step of inside) {
          if (step === 'save') await held.save()
          else if (step === 'bulkSave') await rig.Account.bulkSave([held])
          else changes[step[0]](held, step[1])
        }
        tx.setRollbackOnly()
      })
      expect([held.isNew, held.__v]).toEqual(isNew ? [true, undefined] : [false, 0])
      for (const [name, n] of after) changes[name](held, n)
      await held.save()
      expect((await database.documents('accounts')).find(({ _id }) => _id === held._id)).toEqual(plain(held))
    })
    const { TXSCOPE_ORM_SEED: seed = 1, TXSCOPE_ORM_RUNS: numRuns = 50 } = process.env
    await fc.assert(property, { seed: Number(seed), numRuns: Number(numRuns) })
  })
})
