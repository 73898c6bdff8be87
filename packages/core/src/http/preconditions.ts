import type { IncomingHttpHeaders } from 'node:http'
import { InvalidOptionsError, type Version } from '../index.js'
import { RequestRefusedError } from './request-refused-error.js'

/**
 * Returns the value of an `ETag` header for a row's version: `"3"`, with the quotes, for version 3.
 *
 * @throws `InvalidOptionsError` if `version` is not a number, bigint or string.
 * @example
 * res.setHeader('ETag', etag(account.version))
 */
export function etag(version: Version): string {
  if (!['number', 'bigint', 'string'].includes(typeof version)) {
    throw new InvalidOptionsError(`A version is a number, bigint or string, not ${typeof version}. Was it selected?`)
  }
  return `"${encodeURIComponent(String(version))}"`
}

/**
 * Checks that the request's `If-Match` header allows a change to a row that is at `version`. Pass `undefined` as the
 * version if there is no such row. `request` may be Node's request, a framework's that has Node's `headers`, or a web
 * `Request`.
 *
 * The row must not change between this check and the write, so lock it or use `modifyVersioned`.
 *
 * @throws An error with `status` 412 and `code` `TXSCOPE_PRECONDITION_FAILED` if the header does not match.
 * @throws An error with `status` 428 and `code` `TXSCOPE_PRECONDITION_REQUIRED` if it is `required` and missing.
 * @example
 * const account = await tx.modifyVersioned({ table: 'accounts', where: { id } }, (row: Account) => {
 *   checkIfMatch(request, row.version)
 *   return { owner }
 * })
 */
export function checkIfMatch(
  request: { readonly headers: IncomingHttpHeaders | Pick<Headers, 'get'> },
  version: Version | undefined,
  {
    required = false,
  }: {
    /** Refuses a request that has no `If-Match` header. Default: `false`, which lets it pass. */
    readonly required?: boolean
  } = {},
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
