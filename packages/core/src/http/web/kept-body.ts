import { prepareToExtend } from '../prepare-to-extend.js'
import { RequestRefusedError } from '../request-refused-error.js'
import { readAtMost } from './read-chunks.js'
import { MAX_REQUEST_BYTES } from './web-options.js'

const KEPT = Symbol('txscope.body')

const overridden = new WeakMap<Request, object>()

type Keeper = Request & { [KEPT]: KeptBody }

/**
 * A request's body, read once and then as often as anybody likes. The request stays the same object, because a server
 * knows it by its identity and a framework gives it a class of its own. So its ways to read the body are overridden.
 */
export class KeptBody {
  readonly #request: Request
  readonly #prototype: Request
  #loading: Promise<Uint8Array> | undefined
  #stream: ReadableStream<Uint8Array> | undefined
  #isFromClone = false

  /** `undefined` if the request can have no body, or somebody has read it. */
  static of(request: Request): KeptBody | undefined {
    if (request.method === 'GET' || request.method === 'HEAD') return undefined
    return (request as Partial<Keeper>)[KEPT] ?? (request.bodyUsed ? undefined : new KeptBody(request))
  }

  private constructor(request: Request) {
    this.#request = request
    this.#prototype = Object.getPrototypeOf(request) as Request
    prepareToExtend(request)
    Object.defineProperty(request, KEPT, { value: this, configurable: true })
    Object.setPrototypeOf(request, withOverrides(this.#prototype))
  }

  /** Whether somebody has asked for the content. */
  get isWanted(): boolean {
    return this.#loading !== undefined || this.#stream !== undefined
  }

  /** Whether `new Request(request)` or `fetch(request)` has used up the runtime's own body. Both pass over overrides. */
  get isTakenAway(): boolean {
    return this.#isFromClone && this.#withoutOverrides((request) => request.bodyUsed)
  }

  /** Rejects with status 413 as soon as the length that is declared, or what has arrived, is over `maxBytes`. */
  async load(maxBytes: number): Promise<Uint8Array> {
    this.#loading ??= this.#read(maxBytes)
    const bytes = await this.#loading
    if (bytes.length > maxBytes) throw tooLargeError(maxBytes)
    return bytes
  }

  /** The content. An option function asks for it before the limit is known, and so has the default one. */
  bytes(): Promise<Uint8Array> {
    return this.#loading ?? this.load(MAX_REQUEST_BYTES)
  }

  /** The same stream until `rewind`. */
  stream(): ReadableStream<Uint8Array> {
    this.#stream ??= this.newStream()
    return this.#stream
  }

  newStream(): ReadableStream<Uint8Array> {
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      const bytes = await this.bytes()
      if (bytes.length > 0) controller.enqueue(new Uint8Array(bytes))
      controller.close()
    }
    return new ReadableStream({ pull }, { highWaterMark: 0 })
  }

  rewind(): void {
    this.#stream = undefined
  }

  /** Leaves a body that nobody has asked for to the runtime again. */
  release(): void {
    Object.setPrototypeOf(this.#request, this.#prototype)
    Reflect.deleteProperty(this.#request, KEPT)
  }

  async #read(maxBytes: number): Promise<Uint8Array> {
    const length = checkDeclaredLength(this.#request, maxBytes)
    if (length !== undefined && isStandIn(this.#prototype)) {
      return new Uint8Array(await this.#withoutOverrides((request) => request.arrayBuffer()))
    }
    // The runtime's own body stays whole: of a used one, Bun's `new Request(request)` silently makes an empty one.
    const { body } = this.#withoutOverrides((request) => request.clone())
    this.#isFromClone = true
    const bytes = body ? await readAtMost(body.getReader(), maxBytes) : new Uint8Array()
    if (!bytes) throw tooLargeError(maxBytes)
    return bytes
  }

  /** The prototype's methods will not do, since the request may be a proxy that forwards to the overrides. */
  #withoutOverrides<T>(use: (request: Request) => T): T {
    Object.setPrototypeOf(this.#request, this.#prototype)
    try {
      return use(this.#request)
    } finally {
      Object.setPrototypeOf(this.#request, withOverrides(this.#prototype))
    }
  }
}

/** A prototype to put between a request and its own. Each class has one, which costs a request far less than properties. */
function withOverrides(prototype: Request): object {
  const known = overridden.get(prototype) ?? (Object.create(prototype, OVERRIDES) as object)
  overridden.set(prototype, known)
  return known
}

/** The request's `Content-Length`, if it has one. Throws an error with status 413 if that is over `maxBytes`. */
export function checkDeclaredLength({ headers }: Request, maxBytes: number): number | undefined {
  const length = headers.get('content-length')
  if (length === null || !/^\d+$/.test(length)) return undefined
  if (Number(length) > maxBytes) throw tooLargeError(maxBytes)
  return Number(length)
}

/** Whether it is a server's light imitation of a request. That reads a whole body fast, but must build a real one to clone. */
function isStandIn(prototype: Request): boolean {
  return prototype.arrayBuffer !== Request.prototype.arrayBuffer
}

function tooLargeError(maxBytes: number): Error {
  return new RequestRefusedError(
    413,
    'TXSCOPE_REQUEST_TOO_LARGE',
    `The request's body is larger than the ${maxBytes} bytes that are kept for a retry, so nothing was done. ` +
      'Send less; the server can raise maxRequestBytes.',
  )
}

function textOf(bytes: Uint8Array): string {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()
  return text.startsWith('\ufeff') ? text.slice(1) : text
}

/** For the readers whose result depends on the content's type. */
function typed(bytes: Uint8Array, { headers }: Request): Response {
  const type = headers.get('content-type')
  return new Response(bytes, type === null ? {} : { headers: { 'content-type': type } })
}

function reader(convert: (bytes: Uint8Array, request: Request) => unknown): PropertyDescriptor {
  async function value(this: Keeper): Promise<unknown> {
    return convert(await this[KEPT].bytes(), this)
  }
  return { value, configurable: true, writable: true }
}

const OVERRIDES: PropertyDescriptorMap = {
  text: reader(textOf),
  json: reader((bytes) => JSON.parse(textOf(bytes))),
  bytes: reader((bytes) => new Uint8Array(bytes)),
  arrayBuffer: reader((bytes) => new Uint8Array(bytes).buffer),
  blob: reader((bytes, request) => typed(bytes, request).blob()),
  formData: reader((bytes, request) => typed(bytes, request).formData()),
  bodyUsed: { value: false, configurable: true },
  body: {
    get(this: Keeper) {
      return this[KEPT].stream()
    },
    configurable: true,
  },
  clone: {
    value(this: Keeper) {
      const { url, method, headers, signal, redirect } = this
      return new Request(url, { method, headers, signal, redirect, body: this[KEPT].newStream(), duplex: 'half' })
    },
    configurable: true,
    writable: true,
  },
}
