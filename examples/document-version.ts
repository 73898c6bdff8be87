// Two people edit one document. No lock can be held while they type, so each save names the version that it began from.
import { pgDriver } from '@txscope/pg'
import { createTransactionManager, VersionConflictError } from 'txscope'
import { openDatabase } from './support/open-database.js'

interface Document {
  id: number
  body: string
  version: number
}

await using database = await openDatabase(`
  create table documents (id int primary key, body text not null, version int not null);
  insert into documents values (1, 'Agenda', 1)`)

const txm = createTransactionManager({ driver: pgDriver(database.pool) })

async function load(id: number): Promise<Document> {
  const { rows } = await txm.pool.query<Document>('select * from documents where id = $1', [id])
  return rows[0]!
}

function append({ id, body, version }: Document, text: string): Promise<Document> {
  return txm.run((tx) =>
    tx.updateVersioned<Document>({ table: 'documents', where: { id }, version, set: { body: `${body}, ${text}` } }),
  )
}

const [alicesCopy, bobsCopy] = [await load(1), await load(1)]
await append(alicesCopy, 'budget')
try {
  await append(bobsCopy, 'holidays')
} catch (error) {
  if (!(error instanceof VersionConflictError)) throw error
  console.log(`Bob edited version ${error.expected}, but it is now ${error.actual}. He reloads.`)
  await append(await load(1), 'holidays')
}

const { body, version } = await load(1)
console.log(`Version ${version}: ${body}`)
