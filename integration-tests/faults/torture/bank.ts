import { spawn, type ChildProcess } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import { createTransactionManager } from 'txscope'
import { openBooks, readBooks, type Books } from './books.js'
import { checkBooks, type Violation } from './check-books.js'
import type { Flaw } from './flaws.js'
import type { CallRecord, JournalLine, Sighting } from './journal.js'
import type { TellerOptions } from './teller.js'

/** What a bank needs for its kind of database. */
export interface Branch {
  /** The tellers' program. */
  readonly teller: URL
  readBooks(url: string): Promise<Books>
}

const POSTGRES: Branch = { teller: new URL('teller.ts', import.meta.url), readBooks }

/** The tests read the packages' source, and the long run uses their builds. */
const CONDITIONS = process.env.VITEST ? ['--conditions=txscope-source'] : []

export interface BankOptions {
  /** An empty database. */
  readonly url: string
  /** The same database, as each teller reaches it. */
  readonly tellerUrls: readonly string[]
  readonly seed: number
  readonly flaw?: Flaw | undefined
}

export interface Report {
  readonly violations: readonly Violation[]
  /** How many calls there were, how they ended, and what the engine met on the way. */
  readonly counts: Readonly<Record<string, number>>
}

/** Resolves once every teller is at work. */
export async function openBank(options: BankOptions): Promise<Bank> {
  await openBooks(options.url)
  const pool = new pg.Pool({ connectionString: options.url })
  await createTransactionManager({ driver: pgDriver(pool) }).migrate()
  await pool.end()
  return hireTellers(options, POSTGRES)
}

/** For a database whose books are open. Resolves once every teller is at work. */
export async function hireTellers(options: BankOptions, branch: Branch): Promise<Bank> {
  const bank = new Bank(options, branch)
  await Promise.all(options.tellerUrls.map(() => bank.hire()))
  return bank
}

interface Teller {
  readonly process: ChildProcess
  readonly closed: Promise<unknown>
}

/** Teller processes that move money, and all that they have been told. */
export class Bank {
  /** How many calls have been acknowledged so far, replays aside. */
  committed = 0
  readonly #options: BankOptions
  readonly #branch: Branch
  readonly #tellers: Teller[] = []
  readonly #calls = new Map<string, CallRecord>()
  readonly #sightings: string[] = []
  readonly #crashes: Violation[] = []
  readonly #news = new EventEmitter().setMaxListeners(0)
  #hired = 0

  constructor(options: BankOptions, branch: Branch) {
    this.#branch = branch
    this.#options = options
  }

  /** Starts a teller, and resolves at its first order. */
  async hire(): Promise<void> {
    const { tellerUrls, seed, flaw } = this.#options
    const url = tellerUrls[this.#hired % tellerUrls.length]!
    const firstOrder = Math.floor(this.#calls.size / tellerUrls.length)
    const options: TellerOptions = { url, seed, flaw, firstOrder, teller: this.#hired++ }
    const program = fileURLToPath(this.#branch.teller)
    const child = spawn(process.execPath, [...CONDITIONS, '--import=tsx', program, JSON.stringify(options)])
    let unfinishedLine = ''
    let errors = ''
    child.stdin.on('error', () => {}) // It has died, which 'close' reports.
    child.stderr.on('data', (chunk) => (errors += chunk))
    child.stdout.setEncoding('utf8').on('data', (chunk: string) => {
      const lines = (unfinishedLine + chunk).split('\n')
      unfinishedLine = lines.pop()!
      for (const line of lines) this.#note(JSON.parse(line))
      this.#news.emit('news')
    })
    const closed = once(child, 'close').then(([code]) => {
      if (code !== 0 && !child.killed)
        this.#crashes.push({ offence: 'teller crashed', detail: `code ${code}: ${errors}` })
      this.#news.emit('news')
    })
    this.#tellers.push({ process: child, closed })
    await Promise.race([once(child.stdout, 'data'), closed])
  }

  /** Sends SIGKILL to the teller that has served longest, and hires another. */
  async killTeller(): Promise<void> {
    const { process, closed } = this.#tellers.shift()!
    process.kill('SIGKILL')
    await Promise.all([closed, this.hire()])
  }

  /** Sends a line to the teller that has served longest, and resolves at the next such sighting. */
  async instruct(line: string, sighting: Sighting): Promise<void> {
    const from = this.#sightings.length
    this.#tellers[0]!.process.stdin?.write(`${line}\n`)
    await this.#until(() => this.#sightings.includes(sighting, from))
  }

  /** Resolves once `count` more transfers have been acknowledged. Rejects if a teller crashes. */
  async untilCommitted(count: number): Promise<void> {
    const goal = this.committed + count
    await this.#until(() => this.committed >= goal)
  }

  /** Lets the tellers finish their calls, and checks their journals against the database at `url`. */
  async audit(url = this.#options.url): Promise<Report> {
    for (const { process } of this.#tellers) process.stdin?.end()
    await Promise.all(this.#tellers.map(({ closed }) => closed))
    const violations = [...this.#crashes, ...checkBooks(await this.#branch.readBooks(url), this.#calls)]
    const counts: Record<string, number> = { calls: this.#calls.size }
    const labels = [...[...this.#calls.values()].map(describeEnding).sort(), ...this.#sightings.sort()]
    for (const label of labels) counts[label] = (counts[label] ?? 0) + 1
    return { violations, counts }
  }

  /** Ends whichever tellers are left. */
  async close(): Promise<void> {
    for (const { process } of this.#tellers) process.kill('SIGKILL')
    await Promise.all(this.#tellers.map(({ closed }) => closed))
  }

  async #until(isSo: () => boolean): Promise<void> {
    while (!isSo() && !this.#crashes[0]) await once(this.#news, 'news')
    if (this.#crashes[0]) throw new Error(`A teller crashed with ${this.#crashes[0].detail}`)
  }

  #note(line: JournalLine): void {
    if ('sighting' in line) this.#sightings.push(line.sighting)
    else if ('order' in line) this.#calls.set(line.order.call, { order: line.order })
    else {
      const { call, ...ending } = line
      const record = Object.assign(this.#calls.get(call)!, ending)
      if (describeEnding(record) === 'committed') this.committed++
    }
  }
}

function describeEnding({ order, answer }: CallRecord): string {
  if (!answer) return 'killed with their teller'
  if (answer.said === 'done') return answer.by === order.call ? 'committed' : 'replayed'
  if (answer.said === 'unknown') return answer.key ? 'unknown, with a key' : 'unknown, without a key'
  return answer.said === 'refused' ? `refused: ${answer.why}` : 'unexplained'
}
