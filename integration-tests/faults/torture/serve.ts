import type { Answer, JournalLine } from './journal.js'
import type { Order } from './order.js'

const CALLERS = 6

/** Resolves once the line has left this process, so that SIGKILL cannot take it back. One tick's lines go together. */
export function write(line: JournalLine): Promise<unknown> {
  process.stdout.cork()
  process.nextTick(() => process.stdout.uncork())
  return new Promise((resolve) => process.stdout.write(`${JSON.stringify(line)}\n`, resolve))
}

/** Has a teller's callers carry out orders, and journal them, until its standard input ends. */
export async function serve(
  firstOrder: number,
  orderFor: (number: number) => Order,
  carryOut: (order: Order) => Promise<{ answer: Answer; afterCommits: number }>,
): Promise<void> {
  let isOpen = true
  let number = firstOrder
  process.on('SIGINT', () => {}) // Ctrl-C is for the parent, which then ends the input.
  process.stdin.on('end', () => (isOpen = false)).resume()

  async function call(order: Order): Promise<Answer> {
    await write({ order })
    const ending = await carryOut(order)
    void write({ call: order.call, ...ending })
    return ending.answer
  }

  async function keepCalling(): Promise<void> {
    while (isOpen) {
      const order = orderFor(number++)
      const answer = await call(order)
      // What the error's message advises.
      if (answer.said === 'unknown' && answer.key) {
        await call({ ...order, call: `${order.call} again`, key: answer.key, ending: 'return' })
      }
    }
  }

  await Promise.all(Array.from({ length: CALLERS }, keepCalling))
}
