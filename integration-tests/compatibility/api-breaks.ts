// Asks the compiler whether code that was written against one version of an entry still compiles against another.
//
// It cannot see:
// - a method's parameter that narrows, because TypeScript compares those both ways. A function's it does see;
// - an optional member that goes from a type which has no exported name;
// - a change that shows only with certain type arguments, or in the type `Locked` where another type uses it;
// - what a package adds to its host's types, as to Fastify's route config;
// - a new private member or symbol that keeps a user's own object from passing for one of ours.
import { join } from 'node:path'
import ts from 'typescript'
import { core, root } from '../../tools/scripts/packages.js'
import { compile } from './compiler.js'

/** Types of which users make their own values. These may gain no required member, and no member may narrow. */
const MADE_BY_USERS =
  /^(Driver|Connection|TwoPhase|Dialect|KeyStore|StoredFormat|Statement|Result|Outcome|LockedRow|Interceptor|Exchange|Checkpoint|ConformanceTarget|ConformanceRelay|DriverFeatures|OpenedDriver|\w+Options)$/

const CURRENT_CORE = join(root, core.entries[0].files['txscope-source'])

/** The source files of one entry, then and now. */
export interface Pair {
  released: string
  current: string
}

/** A released name that would break its users, with the compiler's explanation. */
export interface Break {
  name: string
  problem: 'is gone' | 'no longer fits its released type' | 'refuses what users have made' | 'has lost a member'
  detail?: string
}

/** A line of code that compiles unless there is this break. */
interface Probe extends Break {
  code: string
}

interface Export {
  symbol: ts.Symbol
  /** False also for a class that is exported only as a type. */
  isValue: boolean
}

/** The breaks in each of `pairs`. `virtual` has files that exist only in memory. */
export function apiBreaks(pairs: Pair[], virtual: Record<string, string> = {}): Break[][] {
  const released = pairs.map((pair) => pair.released)
  const entries = compile([...released, ...pairs.map((pair) => pair.current)], { virtual })
  const checks = pairs.map((pair, index) => {
    const { gone, probes } = plan(entries, pair)
    const imports = `import * as released from ${specifierOf(pair.released)}; import * as current from ${specifierOf(pair.current)}`
    const text = [...probes.map(({ code }) => code), imports].join('\n')
    return { gone, probes, text, path: join(root, `api-probes-${index}.ts`) }
  })

  const probeFiles = Object.fromEntries(checks.map(({ path, text }) => [path, text]))
  const program = compile(Object.keys(probeFiles), { virtual: { ...virtual, ...probeFiles }, rewrite: comparable })
  return checks.map(({ gone, probes, path }) => {
    const file = program.getSourceFile(path)!
    const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
    const broken = errors.map(({ start = 0, messageText }) => {
      const detail = ts.flattenDiagnosticMessageText(messageText, '\n')
      const probe = probes[file.getLineAndCharacterOfPosition(start).line]
      if (!probe) throw new Error(detail)
      return { name: probe.name, problem: probe.problem, detail }
    })
    return [...gone, ...broken]
  })
}

function plan(program: ts.Program, pair: Pair): { gone: Break[]; probes: Probe[] } {
  const current = exportsOf(program, pair.current)
  const gone: Break[] = []
  const probes: Probe[] = []
  for (const [name, released] of exportsOf(program, pair.released)) {
    if (current.has(name)) probes.push(...probesOf(name, released))
    else gone.push({ name, problem: 'is gone' })
  }
  return { gone, probes }
}

function* probesOf(name: string, { symbol, isValue }: Export): Generator<Probe> {
  const assigns = (from: string, to: string) => `void ((value: ${from}): ${to} => value)`
  if (isValue) {
    yield {
      name,
      problem: 'no longer fits its released type',
      code: `void (current.${name} satisfies typeof released.${name})`,
    }
  }
  if (!(symbol.flags & ts.SymbolFlags.Type)) return

  const [was, is] = ['released', 'current'].map((side) => `${side}.${name}${typeArgumentsOf(symbol)}`) as [
    string,
    string,
  ]
  if (MADE_BY_USERS.test(name)) {
    yield { name, problem: 'refuses what users have made', code: assigns(was, is) }
  } else {
    // It may have grown either way. The functions that take or return it say which way is right.
    const code = assigns(is, `[${was}] extends [${is}] ? unknown : ${was}`)
    yield { name, problem: 'no longer fits its released type', code }
  }
  // A type stays assignable when it loses an optional member.
  yield { name, problem: 'has lost a member', code: assigns(`keyof ${was}`, `keyof ${is}`) }
}

function exportsOf(program: ts.Program, path: string): Map<string, Export> {
  const checker = program.getTypeChecker()
  const file = program.getSourceFile(path)
  const module = file && checker.getSymbolAtLocation(file)
  if (!module) throw new Error(`${path} is not a module.`)
  const describe = (exported: ts.Symbol): Export => ({
    symbol: exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported,
    isValue: checker.getPropertyOfType(checker.getTypeOfSymbol(module), exported.name) !== undefined,
  })
  return new Map(checker.getExportsOfModule(module).map((exported) => [exported.name, describe(exported)]))
}

/** `any` for each type parameter that has no default. */
function typeArgumentsOf(symbol: ts.Symbol): string {
  const declaration = symbol.declarations?.find(
    (node) => !ts.isVariableDeclaration(node) && !ts.isFunctionDeclaration(node),
  )
  const parameters = (declaration as ts.InterfaceDeclaration | undefined)?.typeParameters ?? []
  const required = parameters.filter((parameter) => !parameter.default)
  return required.length > 0 ? `<${required.map(() => 'any').join(', ')}>` : ''
}

const specifierOf = (path: string) => JSON.stringify(path.replace(/\.ts$/, '.js'))

/** The file's text, without what would set two copies of one declaration apart although no user could tell. */
function comparable(file: ts.SourceFile): string {
  let text = ''
  let copied = 0
  const visit = (node: ts.Node, parent: ts.Node): void => {
    const replacement = replacementOf(node, parent, file)
    if (replacement === undefined) return ts.forEachChild(node, (child) => visit(child, node))
    text += file.text.slice(copied, node.getStart(file)) + replacement
    copied = node.end
  }
  visit(file, file)
  return text + file.text.slice(copied)
}

function replacementOf(node: ts.Node, parent: ts.Node, file: ts.SourceFile): string | undefined {
  // A private member makes a class equal only to itself, and a unique symbol does that to a key.
  if (ts.isClassElement(node) && node.name && isPrivate(node)) return ''
  if (
    ts.isTypeOperatorNode(node) &&
    node.operator === ts.SyntaxKind.UniqueKeyword &&
    ts.isVariableDeclaration(parent)
  ) {
    return `'unique symbol ${(parent.name as ts.Identifier).text}'`
  }
  if (ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName)) {
    const name = node.typeName.text
    // The manager that a user passes is one of today's, with whatever it has gained.
    const isPassedManager = name === 'TransactionManager' && ts.isParameter(parent)
    // The compiler cannot relate two different conditional types while their argument is generic.
    if (isPassedManager || name === 'Locked') return `import(${specifierOf(CURRENT_CORE)}).${node.getText(file)}`
  }
  return undefined
}

function isPrivate(member: ts.ClassElement): boolean {
  const modifiers = ts.canHaveModifiers(member) ? ts.getModifiers(member) : undefined
  return ts.isPrivateIdentifier(member.name!) || !!modifiers?.some(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword)
}
