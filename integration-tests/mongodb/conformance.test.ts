import { mongodb, useMongodb } from '#support/mongodb'
import { conformanceCases } from '@txscope/testing/conformance'
import { beforeAll, describe, test } from 'vitest'
import { makeCollections, mongodbTarget } from './conformance-target.js'

/** The cases that ask for what MongoDB lacks, by why. The other files here test the refusals, and what takes their place. */
const LEFT_OUT: Record<string, RegExp> = {
  'savepoints, buffered writes and claims are refused':
    /^(savepoints|buffered writes|claim):|buffered writes|savepoint/,
  'serializable is refused': /serializable|an isolation level ends/,
  'shared locks and skipping are refused': /every mode|shared locks|'skip locked'|the database's order/,
  'it has no foreign keys, no fixed columns and no casts':
    /foreign-key|missing table is told|does not exist|as numbers, strings/,
  'a write does not wait for a lock': /the write that waited|for a plain statement|after a deadlock/,
  "the case is about SQL's own text":
    /an ORM's own transaction is a real one|a COMMIT of the user's own|transactionalDdl/,
  'the case has a savepoint in it': /wherever the connection is cut/,
}

const database = await useMongodb()
const cases = conformanceCases(mongodbTarget(database))

describe.skipIf(mongodb.missing)(mongodb.title('The MongoDB driver'), () => {
  beforeAll(() => makeCollections(database))
  for (const { name, run } of cases) {
    if (!Object.values(LEFT_OUT).some((pattern) => pattern.test(name))) test(name, run)
  }
})
