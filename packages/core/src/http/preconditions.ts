import type { IncomingHttpHeaders } from 'node:http'
import { InvalidOptionsError, type Version } from '../index.js'
import { RequestRefusedError } from './request-refused-error.js'

/** The strong `ETag` of a row's version: `"3"` for version 3. */
export function etag(version: Version): string {
  if (!['number', 'bigint', 'string'].includes(typeof version)) {
    throw new InvalidOptionsError(`A version is a number, bigint or string, not ${typeof version}. Was it selected?`)
  }
  return `"${encodeURIComponent(String(version))}"`
}

/**
 * Throws an error with status 412 unless the request's `If-Match` allows a change to a row at `version`, which is
 * `undefined` if there is no such row. A request without the header passes, or with `required` gets 428.
 *
 * The request is Node's, a framework's that has Node's `headers`, or the web's `Request`.
 *
 * The row must not change between this check and the write, so lock it or use `modifyVersioned`.
 *
 * @example
 * const account = await tx.modifyVersioned({ table: 'accounts', where: { id } }, (row: Account) => {
 *   checkIfMatch(request, row.version)
 *   return { owner }
 * })
 */
export function checkIfMatch(
  request: { readonly headers: IncomingHttpHeaders | Pick<Headers, 'get'> },
  version: Version | undefined,
  { required = false }: { readonly required?: boolean } = {},
): void {
  const header = ifMatchIn(request.headers)
  if (header === undefined) {
    if (!required) return
    throw new RequestRefusedError(428, 'TXSCOPE_PRECONDITION_REQUIRED', "Send the resource's ETag in If-Match.")
  }
  if (version !== undefined && (header.trim() === '*' || listsVersion(header, version))) return
  throw new RequestRefusedError(
    412,
    'TXSCOPE_PRECONDITION_FAILED',
    "If-Match does not hold the resource's current ETag, in quotes and without W/. Fetch it again.",
  )
}

function ifMatchIn(headers: IncomingHttpHeaders | Pick<Headers, 'get'>): string | undefined {
  if (typeof headers.get === 'function') return headers.get('if-match') ?? undefined
  return (headers as IncomingHttpHeaders)['if-match']
}

/** Whether an `If-Match` value is a well-formed list with the version's tag in it, by strong comparison (RFC 9110, 13.1.1). */
export function listsVersion(header: string, version: Version): boolean {
  const member = /[ \t]*((?:W\/)?"[\x21\x23-\x7e\x80-\xff]*"[ \t]*)?(?:,|$)/y
  const wanted = etag(version)
  let listed = false
  while (member.lastIndex < header.length) {
    const match = member.exec(header)
    if (!match) return false
    listed ||= match[1]?.trimEnd() === wanted
  }
  return listed
}
