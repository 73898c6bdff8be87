import { once } from 'node:events'
import { request } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { gunzipSync } from 'node:zlib'

/** One request on a connection of its own, and all that came back but the date. A gzip body is unpacked. */
export async function exchange(url, { method = 'POST', headers = {}, body } = {}) {
  const [response] = await once(request(url, { method, headers, agent: false }).end(body), 'response')
  const bytes = await buffer(response)
  const { date: _date, ...rest } = response.headers
  const isPacked = rest['content-encoding'] === 'gzip' && bytes.length > 0
  return {
    status: response.statusCode,
    message: response.statusMessage,
    headers: rest,
    body: (isPacked ? gunzipSync(bytes) : bytes).toString('latin1'),
    trailers: { ...response.trailers },
  }
}

/** A multipart request with a new boundary. A part is `[name, value]`, or `[name, content, filename, type]`. */
export async function form(parts, headers = {}) {
  const data = new FormData()
  for (const [name, content, filename, type] of parts) {
    if (filename) data.append(name, new Blob([content], { type }), filename)
    else data.append(name, content)
  }
  const encoded = new Response(data)
  const body = Buffer.from(await encoded.arrayBuffer())
  return { body, headers: { ...headers, 'content-type': encoded.headers.get('content-type') } }
}
