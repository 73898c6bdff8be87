import type * as z from 'zod/mini'

/** Gives what its schema makes of a value, or `REFUSED` exactly where the schema finds an issue. */
type Parser = (value: unknown) => unknown

type CheckDefinition = z.core.$ZodChecks['_zod']['def'] | z.core.$ZodCustomDef

const REFUSED = Symbol('refused')
const SYNCHRONOUS = { async: false }

/**
 * Gives a schema that is used on every call a short cut for valid values. zod visits each of an object's possible keys,
 * and this only those that are there. Invalid values go to zod, which explains them. `z.compile` does the same, but
 * adds 35 kB to a bundle.
 */
export function quick<Schema extends z.ZodMiniType>(schema: Schema): Schema {
  const parse = parserOf(schema)
  const safeParse = (value: unknown): unknown => {
    const data = parse(value)
    return data === REFUSED ? schema.safeParse(value) : { success: true, data }
  }
  return Object.create(schema, { safeParse: { value: safeParse } }) as Schema
}

function parserOf(schema: z.core.$ZodType): Parser {
  const { def } = schema._zod
  // A schema such as `z.int()` or `z.custom()` is its own first check.
  const checks = [...('check' in def ? [def] : []), ...(def.checks ?? []).map((check) => check._zod.def)]
  const tests = checks.map((check) => testOf(check as CheckDefinition))
  const parse = typeParserOf(schema)
  if (!parse || !tests.every((test) => test !== undefined)) return zodParser(schema)
  if (tests.length === 0) return parse
  return (value) => {
    const parsed = parse(value)
    if (parsed === REFUSED) return REFUSED
    for (const passes of tests) if (!passes(parsed as never)) return REFUSED
    return parsed
  }
}

/** The parser of a schema without its checks, for the kinds of schema that the core uses on every call. */
function typeParserOf(schema: z.core.$ZodType): Parser | undefined {
  const { def, values } = (schema as z.core.$ZodTypes)._zod
  switch (def.type) {
    case 'object':
      return def.catchall?._zod.def.type === 'never' ? strictObjectParser(def.shape, zodParser(schema)) : undefined
    case 'optional':
      return def.innerType._zod.optin ? undefined : fallbackParser(parserOf(def.innerType), () => undefined)
    case 'default':
      return fallbackParser(parserOf(def.innerType), () => def.defaultValue)
    case 'record':
      return def.keyType._zod.values
        ? undefined
        : recordParser(parserOf(def.keyType), parserOf(def.valueType), zodParser(schema))
    case 'array':
      return arrayParser(parserOf(def.element))
    case 'union':
      return unionParser(def.options.map(parserOf))
    case 'pipe':
      return pipeParser(parserOf(def.in), parserOf(def.out))
    case 'transform':
      return transformParser(def.transform)
    case 'string':
      return (value) => (typeof value === 'string' ? value : REFUSED)
    case 'boolean':
      return (value) => (typeof value === 'boolean' ? value : REFUSED)
    case 'number':
      return (value) => (Number.isFinite(value) ? value : REFUSED)
    case 'enum':
    case 'literal':
      return (value) => (values?.has(value as string) ? value : REFUSED)
    case 'custom':
    case 'unknown':
      return (value) => value
    default:
      return undefined
  }
}

function testOf(check: CheckDefinition): ((value: never) => unknown) | undefined {
  switch (check.check) {
    case 'custom':
      return check.fn
    case 'greater_than':
      return (value: number) => value > (check.value as number) || (check.inclusive && value === check.value)
    case 'less_than':
      return (value: number) => value < (check.value as number) || (check.inclusive && value === check.value)
    case 'number_format':
      return check.format === 'safeint' ? Number.isSafeInteger : undefined
    case 'min_length':
      // zod counts a string's code points, which is its `length` only as far as 1.
      return check.minimum === 1 ? (value: ArrayLike<unknown>) => value.length > 0 : undefined
    case 'string_format':
      return check.format === 'regex' ? (value: string) => check.pattern?.test(value) : undefined
    default:
      return undefined
  }
}

function zodParser({ _zod: internals }: z.core.$ZodType): Parser {
  return (value) => {
    const result = internals.run({ value, issues: [] }, SYNCHRONOUS) as z.core.ParsePayload
    return result.issues.length === 0 ? result.value : REFUSED
  }
}

function strictObjectParser(shape: z.core.$ZodShape, byZod: Parser): Parser {
  const fields = Object.entries(shape).map(([key, field]) => {
    const { optin } = field._zod
    return { key, parse: parserOf(field), isNeeded: optin !== 'optional', hasDefault: optin === 'defaulted' }
  })
  const byKey = new Map(fields.map((field) => [field.key, field]))
  const needed = fields.filter(({ isNeeded }) => isNeeded)
  return (value) => {
    if (typeof value !== 'object' || value === null) return REFUSED
    if (!isLiteral(value)) return byZod(value)
    const output: Record<string, unknown> = {}
    let absent = needed.length
    for (const key of Object.getOwnPropertyNames(value)) {
      const field = byKey.get(key)
      if (!field) return byZod(value)
      const parsed = field.parse(value[key])
      if (parsed === REFUSED) return REFUSED
      output[key] = parsed
      if (field.isNeeded) absent -= 1
    }
    if (absent === 0) return output
    for (const { key, parse, hasDefault } of needed) {
      if (Object.hasOwn(output, key)) continue
      if (!hasDefault) return REFUSED
      output[key] = parse(undefined)
    }
    return output
  }
}

function recordParser(parseKey: Parser, parseValue: Parser, byZod: Parser): Parser {
  return (value) => {
    if (!isLiteral(value)) return byZod(value)
    const output: Record<string, unknown> = {}
    const keys = Object.keys(value)
    if (keys.includes('__proto__') || Object.getOwnPropertySymbols(value).length > 0) return byZod(value)
    for (const key of keys) {
      const parsed = parseValue(value[key])
      if (parsed === REFUSED || parseKey(key) !== key) return byZod(value)
      output[key] = parsed
    }
    return output
  }
}

/** Any other object may inherit its keys. */
function isLiteral(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
}

function fallbackParser(parse: Parser, fallback: () => unknown): Parser {
  return (value) => (value === undefined ? fallback() : parse(value))
}

function arrayParser(parse: Parser): Parser {
  return (value) => {
    if (!Array.isArray(value)) return REFUSED
    const output: unknown[] = []
    for (const item of value) {
      const parsed = parse(item)
      if (parsed === REFUSED) return REFUSED
      output.push(parsed)
    }
    return output
  }
}

function unionParser(branches: readonly Parser[]): Parser {
  return (value) => {
    for (const parse of branches) {
      const parsed = parse(value)
      if (parsed !== REFUSED) return parsed
    }
    return REFUSED
  }
}

function pipeParser(first: Parser, second: Parser): Parser {
  return (value) => {
    const parsed = first(value)
    return parsed === REFUSED ? REFUSED : second(parsed)
  }
}

function transformParser(transform: z.core.$ZodTransformDef['transform']): Parser {
  return (value) => {
    const payload = { value, issues: [] }
    const output = transform(value, payload)
    return payload.issues.length === 0 ? output : REFUSED
  }
}
