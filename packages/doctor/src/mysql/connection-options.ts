import { unescape } from 'node:querystring'
import type { ConnectionOptions } from 'mysql2/promise'
import { PATIENCE_MS } from '../patience.js'

/** Takes from a URL where to connect, as whom, and how safely. The rest is for the application's pool or ORM. */
export function connectionOptions(text: string): ConnectionOptions {
  const url = URL.parse(text) ?? new URL(text.replace('@/', '@localhost/'))
  const query = url.searchParams
  return {
    host: url.hostname.replace(/^\[|\]$/g, '') || 'localhost',
    port: Number(url.port || 3306),
    socketPath: query.get('socketPath') ?? query.get('socket') ?? undefined,
    user: query.get('user') ?? unescape(url.username),
    password: query.get('password') ?? unescape(url.password),
    database: unescape(url.pathname.slice(1)) || undefined,
    ssl: tlsOptions(query),
    // Without TLS, a first login to MySQL 8 needs the server's key, which newer releases of mysql2 fetch only if told to.
    ...(query.get('allowPublicKeyRetrieval') === 'true' && { allowPublicKeyRetrieval: true }),
    connectTimeout: PATIENCE_MS,
    supportBigNumbers: true,
  }
}

/** Reads mysql2's `ssl`, MySQL's `ssl-mode` and Prisma's `sslaccept`. A value that is not known means verified TLS. */
function tlsOptions(query: URLSearchParams): ConnectionOptions['ssl'] {
  const value = [...query].find(([name]) => /^(ssl([-_]?mode|accept)?|usessl)$/i.test(name))?.[1]
  if (value === undefined || /^(false|0|disabled?|prefer(red)?)$/i.test(value)) return undefined
  if (/^(required?|accept_invalid_certs)$/i.test(value)) return { rejectUnauthorized: false }
  if (value === 'Amazon RDS') return value
  if (!value.startsWith('{')) return { rejectUnauthorized: true, verifyIdentity: !/^verify.ca$/i.test(value) }
  try {
    return JSON.parse(value) as ConnectionOptions['ssl']
  } catch {
    throw new Error("The URL's ssl parameter is not valid JSON. Put the URL in single quotes.")
  }
}
