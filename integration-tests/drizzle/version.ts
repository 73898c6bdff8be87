export type Version = Awaited<ReturnType<typeof loadVersion>>

/** One installed Drizzle. The two have the same calls but no types in common. */
export async function loadVersion(name: 'drizzle-orm' | 'drizzle-orm-1') {
  const load = (entry: string) => import(/* @vite-ignore */ name + entry)
  return {
    isLegacy: name === 'drizzle-orm',
    orm: await load(''),
    pgCore: await load('/pg-core'),
    mysqlCore: await load('/mysql-core'),
    sqliteCore: await load('/sqlite-core'),
    nodePostgres: await load('/node-postgres'),
    mysql2: await load('/mysql2'),
    sqliteProxy: await load('/sqlite-proxy'),
  }
}
