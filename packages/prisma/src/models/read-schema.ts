/** A field that has a column. */
export interface Field {
  readonly name: string
  readonly column: string
  /** One of Prisma's scalar types, or an enum's name. */
  readonly type: string
  /** The name in its `@db.…`. */
  readonly columnType: string | undefined
  readonly isList: boolean
  readonly isOptional: boolean
  readonly isUpdatedAt: boolean
  /** For an enum: each value's name in the model, and in the database. */
  readonly values: ReadonlyMap<string, string> | undefined
}

/** How a model, or a view, is stored. */
export interface ModelSchema {
  readonly name: string
  readonly table: string
  readonly schema: string | undefined
  readonly fields: ReadonlyMap<string, Field>
  /** The fields of its primary key, or else of a unique one. */
  readonly identity: readonly string[]
}

type Line = readonly string[]

const TOKEN = /\/\/[^\n]*|\/\*[^]*?\*\/|("(?:[^"\\\n]|\\.)*"|@{0,2}[\p{L}\p{M}\w.-]+|\n|\S)/gu
const SCALARS = new Set(['String', 'Boolean', 'Int', 'BigInt', 'Float', 'Decimal', 'DateTime', 'Json', 'Bytes'])

/**
 * Reads the schema's text, which every client carries and Prisma has validated. The client's own data model is stripped
 * of keys, lists, column types and enums.
 */
export function readSchema(text: string): Map<string, ModelSchema> {
  const blocks = blocksOf(text)
  const enums = new Map(blocks.filter(({ kind }) => kind === 'enum').map(({ name, lines }) => [name, valuesOf(lines)]))
  const models = blocks.filter(({ kind }) => kind === 'model' || kind === 'view')
  return new Map(models.map(({ name, lines }) => [name, modelOf(name, lines, enums)]))
}

function blocksOf(text: string): { kind: string; name: string; lines: Line[] }[] {
  const blocks: ReturnType<typeof blocksOf> = []
  let line: string[] = []
  let depth = 0
  for (const [, token] of text.matchAll(TOKEN)) {
    if (token === undefined) continue
    if (token === '(' || token === ')') depth += token === '(' ? 1 : -1
    if (depth > 0 || !['{', '}', '\n'].includes(token)) {
      if (token !== '\n') line.push(token)
      continue
    }
    const [kind = '', name = ''] = line
    if (token === '{') blocks.push({ kind, name, lines: [] })
    else if (line.length > 0) blocks.at(-1)?.lines.push(line)
    line = []
  }
  return blocks
}

function valuesOf(lines: readonly Line[]): Map<string, string> {
  return new Map(members(lines).map(([name = '', ...rest]) => [name, textOf(rest, '@map') ?? name]))
}

function modelOf(name: string, lines: readonly Line[], enums: ReadonlyMap<string, Field['values']>): ModelSchema {
  const stored = members(lines).filter((line) => !line.includes('@ignore'))
  const fields = stored
    .filter(([, type = '']) => SCALARS.has(type) || enums.has(type))
    .map((line) => fieldOf(line, enums))
  const keyBy = (attribute: string): string[] | undefined =>
    stored.find((line) => line.includes(attribute) && line[2] !== '?')?.slice(0, 1) ??
    listIn(lines.find(([first]) => first === `@${attribute}`))
  return {
    name,
    table: textOf(lines.flat(), '@@map') ?? name,
    schema: textOf(lines.flat(), '@@schema'),
    fields: new Map(fields.map((field) => [field.name, field])),
    identity: keyBy('@id') ?? keyBy('@unique') ?? [],
  }
}

function fieldOf([name = '', type = '', ...rest]: Line, enums: ReadonlyMap<string, Field['values']>): Field {
  return {
    name,
    column: textOf(rest, '@map') ?? name,
    type,
    // The prefix is the name of the datasource, which need not be `db`.
    columnType: rest.find((token) => /^@.+\./.test(token))?.split('.')[1],
    isList: rest[0] === '[',
    isOptional: rest[0] === '?',
    isUpdatedAt: rest.includes('@updatedAt'),
    values: enums.get(type),
  }
}

function members(lines: readonly Line[]): Line[] {
  return lines.filter(([first]) => !first?.startsWith('@@'))
}

/** The string that is given to `attribute`, with or without the argument's name. */
function textOf(tokens: Line, attribute: string): string | undefined {
  const start = tokens.indexOf(attribute)
  const literal = start === -1 ? undefined : tokens.slice(start).find((token) => token.startsWith('"'))
  return literal === undefined ? undefined : (JSON.parse(literal) as string)
}

/** The names in `[a, b(sort: Desc)]`. */
function listIn(line: Line | undefined): string[] | undefined {
  const list = line?.slice(line.indexOf('[') + 1, line.indexOf(']')).join('')
  return list?.replaceAll(/\(.*?\)/g, '').split(',')
}
