import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'

export interface Charge {
  readonly card: string
  readonly cents: number
  isRefunded: boolean
}

export interface PaymentServer extends AsyncDisposable {
  readonly url: string
  /** Every charge that was made. */
  readonly charges: readonly Charge[]
}

/**
 * A stand-in for a payment provider, on loopback. `POST /charge` makes one charge for each key, and declines the card
 * "declined". `POST /cancel` refunds a key's charge if there is one, and refuses it if it comes later.
 */
export async function startPaymentServer(): Promise<PaymentServer> {
  const charges: Charge[] = []
  const byKey = new Map<string, Charge>()
  const cancelled = new Set<string>()

  function answer(path: string | undefined, { key, card, cents }: Charge & { key: string }): number {
    const known = byKey.get(key)
    if (path === '/cancel') {
      cancelled.add(key)
      if (known) known.isRefunded = true
      return 200
    }
    if (cancelled.has(key)) return 409
    if (card === 'declined') return 402
    if (!known) {
      const charge = { card, cents, isRefunded: false }
      byKey.set(key, charge)
      charges.push(charge)
    }
    return 200
  }

  const server = createServer((request, response) => {
    json(request).then(
      (body) => response.writeHead(answer(request.url, body as Charge & { key: string })).end(),
      () => response.writeHead(400).end(),
    )
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    charges,
    [Symbol.asyncDispose]: () => server[Symbol.asyncDispose](),
  }
}
