// What both services share: the shapes of requests, and who may do what. Amounts are in cents.
import type { IncomingHttpHeaders } from 'node:http'
import { z } from 'zod'

export interface Account {
  id: number
  owner: string
  name: string
  balance: number
  version: number
}

const positive = z.int32().positive()
const text = z
  .string()
  .max(140)
  .regex(/^\P{Cc}*$/u, 'expected no control characters')

export const accountParams = z.object({ id: z.coerce.number().pipe(positive) })
export const renaming = z.strictObject({ name: text.min(1) })
export const transferOrder = z
  .strictObject({ from: positive, to: positive, amount: positive, memo: text.default('') })
  .refine(({ from, to }) => from !== to, 'An account cannot pay itself.')

/** Both frameworks answer with an error's `statusCode`. */
export class Refusal extends Error {
  readonly statusCode: number

  constructor(statusCode: number, message: string) {
    super(message)
    this.statusCode = statusCode
  }
}

export function parse<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input)
  if (!result.success) throw new Refusal(400, z.prettifyError(result.error))
  return result.data
}

/** A stand-in for authentication: it believes the `X-User` header. */
export function userOf({ headers }: { headers: IncomingHttpHeaders }): string {
  const user = headers['x-user']
  if (typeof user !== 'string' || !/^\w{1,40}$/.test(user)) throw new Refusal(401, 'Say who you are in X-User.')
  return user
}

/** Somebody else's account looks like none. */
export function ownedBy(user: string, account: Account | null | undefined): Account {
  if (account?.owner !== user) throw new Refusal(404, 'You have no such account.')
  return account
}

/** `accounts` are the two locked rows, less any that does not exist. */
export function checkTransfer(user: string, order: z.infer<typeof transferOrder>, accounts: Account[]): void {
  const source = ownedBy(
    user,
    accounts.find(({ id }) => id === order.from),
  )
  if (accounts.length < 2) throw new Refusal(404, 'The receiving account does not exist.')
  if (source.balance < order.amount) throw new Refusal(402, 'The balance is too low.')
}
