import { createConnection, escapeId, type Connection, type RowDataPacket } from 'mysql2/promise'

/** Creates an empty database, and resolves to its URL. */
export async function createMariadbDatabase(serverUrl: string, name: string): Promise<string> {
  await withConnection(serverUrl, (connection) =>
    connection.query(`create database ${escapeId(name)} character set utf8mb4`),
  )
  const url = new URL(serverUrl)
  url.pathname = name
  return url.href
}

/** Drops the databases whose names start with `prefix`. */
export function dropMariadbDatabases(serverUrl: string, prefix: string): Promise<void> {
  return withConnection(serverUrl, async (connection) => {
    const [rows] = await connection.query<RowDataPacket[]>(
      'select schema_name as name from information_schema.schemata where left(schema_name, ?) = ?',
      [prefix.length, prefix],
    )
    for (const { name } of rows) await connection.query(`drop database ${escapeId(name)}`)
  })
}

async function withConnection<T>(url: string, use: (connection: Connection) => Promise<T>): Promise<T> {
  const connection = await createConnection(url)
  try {
    return await use(connection)
  } finally {
    await connection.end()
  }
}
