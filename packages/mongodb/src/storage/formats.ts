import type { Collection, Document } from 'mongodb'
import { UnsupportedError } from 'txscope'
import type { Operations, StoredFormat } from 'txscope/driver'
import { unlessItExists, type Namespaces } from '../namespaces.js'
import { perform } from '../work.js'

const FORMATS = 'txscope_formats'

/**
 * Here each step of a migration is a command in JSON, such as `createIndexes`. They are safe to run twice and at once,
 * and the version only rises, so migrations need no lock.
 */
export function formatOperations(namespaces: Namespaces): Pick<Operations, 'storedVersion' | 'migrate'> {
  const formats = ({ schema }: StoredFormat): Collection<{ _id: string; version: number }> =>
    namespaces.database(schema).collection(FORMATS)

  const storedVersion: Operations['storedVersion'] = (format, send) =>
    perform(send, `findOne ${FORMATS}`, {
      run: async (placement) => Number((await formats(format).findOne({ _id: format.name }, placement))?.version ?? 0),
    })

  return {
    storedVersion,
    async migrate(format, send) {
      const { name, migrations, schema } = format
      const found = await storedVersion(format, send)
      const commands = migrations.slice(found).flatMap((steps) => steps.map((step) => commandOf(name, step)))
      await perform(send, `migrate ${name}`, {
        writes: true,
        async run() {
          for (const command of commands) await namespaces.database(schema).command(command).catch(unlessItExists)
          await formats(format).updateOne({ _id: name }, { $max: { version: migrations.length } }, { upsert: true })
        },
      })
      return found
    },
  }
}

function commandOf(format: string, step: string): Document {
  if (step.startsWith('{')) return JSON.parse(step) as Document
  throw new UnsupportedError(`The "${format}" tables are made with SQL. Keep them in PostgreSQL, MySQL or SQLite.`)
}
