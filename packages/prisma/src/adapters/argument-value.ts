import type { ArgType } from '@prisma/driver-adapter-utils'

/** Prisma passes some arguments as the text that they have in its JSON protocol. This gives their real value. */
export function argumentValue(argument: unknown, type: ArgType | undefined): unknown {
  // Prisma 6 gives bytes that it has read, such as a related row's key, back as it got them.
  if (Array.isArray(argument) && type?.scalarType === 'bytes') return Buffer.from(argument as number[])
  if (typeof argument !== 'string') return argument
  switch (type?.scalarType) {
    case 'int':
    case 'float':
      return Number(argument)
    case 'bigint':
      return BigInt(argument)
    case 'datetime':
      return new Date(argument)
    case 'bytes':
      return Buffer.from(argument, 'base64')
    default:
      return argument
  }
}
