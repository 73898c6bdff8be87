// A PostgreSQL server to try txscope on, for someone who has none. It lasts until Ctrl-C.
import { installOnly } from './workspace.js'

installOnly('@txscope/local-servers')

// tsx would keep a cache in the temporary folder.
process.env.TSX_DISABLE_CACHE = '1'
const { register } = await import('tsx/esm/api')
register()
const { startPostgres } = await import('../local-servers/src/postgres.ts')

// Under npm, one Ctrl-C arrives twice.
const stopped = new Promise((resolve) => {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve)
})
const server = await startPostgres()
console.log(`A temporary PostgreSQL server is running. Paste this line into the terminal of your project:

export DATABASE_URL=${server.url}

Ctrl-C stops the server and deletes its data.`)

// A signal's listener does not keep Node running.
const keepAlive = setInterval(() => {}, 60_000)
await stopped
clearInterval(keepAlive)
await server.close()
