import { createScratchSchema } from '@txscope/local-servers/scratch-schema'
import pg from 'pg'

/**
 * A pool on a new schema in which `setUp` has run: in DATABASE_URL's database, or else on a temporary server.
 * Disposing of it leaves nothing behind. An application would have `new pg.Pool()` here.
 */
export async function openDatabase(setUp: string): Promise<{ pool: pg.Pool } & AsyncDisposable> {
  const schema = await createScratchSchema(process.env.DATABASE_URL)
  const pool = new pg.Pool({ connectionString: schema.url, options: `-c search_path=${schema.name}` })
  pool.on('error', () => {}) // An idle connection died, and the pool will replace it.
  const close = (): Promise<void> => pool.end().then(() => schema.close())
  try {
    const { rows } = await pool.query<{ name: string }>('select current_schema() as name')
    if (rows[0]?.name !== schema.name) {
      throw new Error('DATABASE_URL overrides the search path. Give one with no "options" and no pooler, or unset it.')
    }
    await pool.query(setUp)
  } catch (error) {
    await close()
    throw error
  }
  return { pool, [Symbol.asyncDispose]: close }
}
