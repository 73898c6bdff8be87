// One contender's process. Each has its own, because on Node 20 an AsyncLocalStorage slows every promise in the process.
import { openContender, type ContenderName } from '../contenders/index.js'
import { drive, emptyTally } from './drive.js'
import type { Workload } from './workloads.js'

export interface Assignment {
  readonly name: ContenderName
  readonly url: string
  readonly workload: Workload
}

const { name, url, workload } = JSON.parse(process.argv[2] as string) as Assignment
const { isolation, locks, crowds } = workload

let tally = emptyTally()
const contender = await openContender(name, { url, isolation, locks, onRetry: () => tally.retries++ })

// tsx turns them on, and users' programs run without them. They make each stack trace several times as dear.
process.setSourceMapsEnabled(false)

process.on('disconnect', () => process.exit())
process.on('message', async (ms: number) => {
  await drive(contender, crowds, ms, (tally = emptyTally()))
  process.send?.(tally)
})
process.send?.('ready')
