// One contender, in a process of its own: txscope's async context would slow the others' promises down too.
import pg from 'pg'
import { relays, workers } from './contenders.js'

export interface Entry {
  readonly name: string
  readonly pool: pg.PoolConfig
  readonly schema: string
  /** A round ends after this long, if the backlog has not run out before. */
  readonly roundMs: number
}

export interface RoundResult {
  readonly seconds: number
  /** The numbers of the rows or messages, in the order in which they were handled. */
  readonly handled: number[]
}

const entry = JSON.parse(process.argv[2]!) as Entry
const work = { ...workers, ...relays }[entry.name]!(new pg.Pool(entry.pool), entry.schema)

process.on('disconnect', () => process.exit())
process.on('message', async (backlog: number) => {
  const handled: number[] = []
  let isOver = false
  let end!: () => void
  const over = new Promise<void>((resolve) => (end = () => ((isOver = true), resolve())))
  const timer = setTimeout(end, entry.roundMs)
  const startedAt = performance.now()
  await work({ isOver: () => isOver, over, handled: async (n) => void (handled.push(n) === backlog && end()) })
  clearTimeout(timer)
  process.send!({ seconds: (performance.now() - startedAt) / 1000, handled } satisfies RoundResult)
})
process.send!('ready')
