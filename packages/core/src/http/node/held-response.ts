import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { HeldResponse } from '../stored-response.js'
import type { ResponseBuffer } from './response-buffer.js'

/** An attempt's whole response, with its body taken out of the buffer. */
export function takeResponse(res: ServerResponse, buffer: ResponseBuffer): HeldResponse {
  const { isHeadFirst, trailers } = buffer
  const statusMessage = res.req.httpVersionMajor < 2 ? res.statusMessage : undefined
  return {
    status: res.statusCode,
    headers: res.getHeaders(),
    body: buffer.drain(),
    ...(statusMessage && { statusMessage }),
    ...(isHeadFirst && { isHeadFirst }),
    ...(trailers && { trailers }),
  }
}

/** Sends a response as it was written, so that Node and the middleware in front frame it as they would have. */
export function sendResponse(res: ServerResponse, response: HeldResponse): void {
  const { status, headers, body, statusMessage, trailers, isHeadFirst } = response
  if (!res.headersSent) {
    res.statusCode = status
    if (statusMessage && res.req.httpVersionMajor < 2) res.statusMessage = statusMessage
    setHeaders(res, headers)
    if (isHeadFirst) res.writeHead(status)
  }
  if (trailers) {
    res.write(body)
    res.addTrailers(trailers)
    res.end()
  } else {
    res.end(body.length > 0 ? body : undefined)
  }
}

/** Sets those of `headers` that differ, so that the others keep the case that they were given in. */
export function setHeaders(res: ServerResponse, headers: OutgoingHttpHeaders): void {
  for (const name of Object.keys(headers)) {
    const value = headers[name]
    if (value !== undefined && res.getHeader(name) !== value) res.setHeader(name, value)
  }
}
