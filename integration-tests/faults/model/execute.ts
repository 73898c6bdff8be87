import type pg from 'pg'
import { TransactionError, type Transaction, type TransactionManager } from 'txscope'
import type { ScopeStep, Step } from './program.js'

/** Its error is not that of a `fail` step, so that the log shows which one a caller hears. */
const BUFFERED = 'insert into steps values (nullif($1, repeat($1, 1 - $2)))'

/** Runs a program for real, and resolves to its log. Its rows go to the table `steps`. */
export async function execute(txm: TransactionManager<pg.Pool>, program: ScopeStep): Promise<string[]> {
  const log: string[] = []
  const write = (path: string): Promise<unknown> => txm.pool.query('insert into steps values ($1)', [path])

  async function runScope({ propagation, steps }: ScopeStep, path: string): Promise<void> {
    try {
      await txm.run({ propagation }, async (tx) => {
        for (const [index, step] of steps.entries()) {
          const running = runStep(step, `${path}.${index}`, tx)
          await ('caught' in step && step.caught ? running.catch(() => {}) : running)
        }
      })
      log.push(`${path}: resolved`)
    } catch (error) {
      log.push(`${path}: ${nameOf(error as Error)}`)
      throw error
    }
  }

  async function runStep(step: Step, path: string, tx: Transaction): Promise<unknown> {
    if (step.kind === 'write') return write(path)
    if (step.kind === 'buffer') return tx.bufferWrite(BUFFERED, [path, step.fails ? 0 : 1])
    if (step.kind === 'throw') throw new Error(`thrown at ${path}`)
    if (step.kind === 'scope') return runScope(step, path)
    if (step.kind === 'fail') return tx.query('select 1 / 0')
    if (step.kind === 'setRollbackOnly') return tx.setRollbackOnly()

    let written: Promise<unknown> | undefined
    tx[step.kind](async () => {
      log.push(`${step.kind} ${path}`)
      await (written = write(path))
      if (step.throws) throw new Error(`thrown at ${path}`)
    })
    // With no transaction, afterCommit has started already and nothing else waits for it.
    return written
  }

  await runScope(program, '0').catch(() => {})
  return log
}

function nameOf(error: Error & { code?: string }): string {
  return error instanceof TransactionError ? error.name : (error.code ?? error.message)
}
