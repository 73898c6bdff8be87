import assert from 'node:assert/strict'
import type { Isolation, ScopeOptions, Transaction } from 'txscope'
import type { Cases, Rig } from '../rig.js'
import { ACCOUNTS } from '../schema.js'
import { deposit, readBalance, readNumber, setBalance } from '../steps.js'
import type { Anomaly, AnomalyOutcome, ConformanceTarget } from '../target.js'

const LEVELS: readonly Isolation[] = ['read uncommitted', 'read committed', 'repeatable read', 'serializable']

/** Two scopes. Where the first calls `pause`, the second runs until it has committed or is blocked. */
interface Scenario<First = unknown, Second = unknown> {
  readonly readOnly?: 'first' | 'second'
  first(tx: Transaction, pause: () => Promise<void>): Promise<First>
  second(tx: Transaction): Promise<Second>
  occurred(seen: { first: First; second: Second; balances: number[] }): boolean
}

const SCENARIOS: Readonly<Record<Anomaly, Scenario>> = {
  'dirty read': {
    readOnly: 'second',
    async first(tx, pause) {
      await setBalance(tx, 1, 999)
      await pause()
      tx.setRollbackOnly()
    },
    second: (tx) => readBalance(tx, 1),
    occurred: ({ second }) => second === 999,
  },
  'non-repeatable read': readTwice(`select balance from ${ACCOUNTS} where id = 1`, (tx) => deposit(tx, 1, 1)),
  phantom: readTwice(`select count(*) from ${ACCOUNTS} where balance >= 100`, (tx) =>
    tx.query(`insert into ${ACCOUNTS} (id, balance) values (6, 100)`),
  ),
  'lost update': {
    first: (tx, pause) => increment(tx, pause),
    second: (tx) => increment(tx),
    occurred: ({ balances }) => balances[0] !== 102,
  },
  'write skew': {
    first: (tx, pause) => emptyUnlessLast(tx, 1, pause),
    second: (tx) => emptyUnlessLast(tx, 2),
    occurred: ({ balances }) => balances[0] === 0 && balances[1] === 0,
  },
}

const WORDS: Readonly<Record<AnomalyOutcome, string>> = {
  occurs: 'occurs',
  prevented: 'is prevented',
  retried: 'becomes a retry',
}

export function anomalyCases({ anomalies }: ConformanceTarget): Cases {
  const cases: Cases = {}
  for (const anomaly of Object.keys(SCENARIOS) as Anomaly[]) {
    for (const isolation of LEVELS) {
      const expected = anomalies[anomaly][isolation]
      cases[`under ${isolation} a ${anomaly} ${WORDS[expected]}`] = async (rig) =>
        assert.equal(await provoke(rig, SCENARIOS[anomaly], isolation), expected)
    }
  }
  return cases
}

async function provoke(rig: Rig, scenario: Scenario, isolation: Isolation): Promise<AnomalyOutcome> {
  const rival = await rig.manager()
  let retried = false
  for (const txm of [rig.txm, rival]) {
    txm.on('retry', () => {
      retried = true
    })
  }
  const options = (side: 'first' | 'second'): ScopeOptions => ({ isolation, readOnly: scenario.readOnly === side })

  let second: Promise<unknown> | undefined
  async function pause(): Promise<void> {
    if (second) return
    second = rig.start(rival.run(options('second'), (tx) => scenario.second(tx)))
    await rig.blocks(second)
  }
  const first = await rig.txm.run(options('first'), (tx) => scenario.first(tx, pause))
  if (scenario.occurred({ first, second: await second, balances: await rig.balances() })) return 'occurs'
  return retried ? 'retried' : 'prevented'
}

function readTwice(sql: string, change: Scenario['second']): Scenario {
  return {
    readOnly: 'first',
    async first(tx, pause) {
      const before = await readNumber(tx, sql)
      await pause()
      return (await readNumber(tx, sql)) - before
    },
    second: change,
    occurred: ({ first }) => first !== 0,
  }
}

async function increment(tx: Transaction, pause?: () => Promise<void>): Promise<void> {
  const balance = await readBalance(tx, 1)
  await pause?.()
  await setBalance(tx, 1, balance + 1)
}

/** The rule is that accounts 1 and 2 are never both empty. */
async function emptyUnlessLast(tx: Transaction, id: number, pause?: () => Promise<void>): Promise<void> {
  const filled = await readNumber(tx, `select count(*) from ${ACCOUNTS} where id <= 2 and balance > 0`)
  await pause?.()
  if (filled === 2) await setBalance(tx, id, 0)
}
