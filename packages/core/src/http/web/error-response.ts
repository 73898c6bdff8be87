import type { HttpError } from '../http-error.js'

/**
 * Returns the default response to an error of txscope or of the database: its status and headers, and its message as
 * text. The message hides the cause, so for a status of 500 the cause is logged with `console.error`.
 */
export function errorResponse(error: HttpError): Response {
  if (error.status === 500) console.error(error.cause ?? error)
  const headers = { 'content-type': 'text/plain; charset=utf-8', ...error.headers }
  return new Response(error.message, { status: error.status, headers })
}
