import ts from 'typescript'
import type { Block } from './page.js'

/** A top-level name, and the statement by which a later module gets it. */
interface Binding {
  name: string
  importStatement: string
  exportStatement?: string
}

/**
 * Turns blocks into modules, by file name. Each module sees the top-level names of those before it and may declare
 * them anew. Its lines keep the numbers that they have on the page. `main.ts` runs them in order.
 */
export function chainBlocks(blocks: Block[]): Map<string, string> {
  const modules = new Map<string, string>()
  const inScope = new Map<string, Binding>()
  const main: string[] = []
  for (const { line, code, runs, file } of blocks) {
    const placed = '\n'.repeat(line - 1) + code
    if (file) {
      modules.set(file, placed)
      continue
    }
    const specifier = `./line-${line}.js`
    const { statements } = ts.createSourceFile(specifier, code, ts.ScriptTarget.Latest, true)
    const own = statements.flatMap((statement) => bindingsOf(statement, specifier))
    const inherited = [...inScope.values()].filter(({ name }) => !own.some((binding) => binding.name === name))
    const footer = [
      ...inherited.map((binding) => binding.importStatement),
      ...new Set(own.flatMap((binding) => binding.exportStatement ?? [])),
    ]
    modules.set(`line-${line}.ts`, [placed, ...footer, 'export {}'].join('\n'))
    if (!runs) continue
    for (const binding of own) inScope.set(binding.name, binding)
    main.push(`await import('${specifier}')`)
  }
  // A page need not end its pools. One more turn lets a rejection that nobody handled fail the program.
  return modules.set('main.ts', [...main, 'setImmediate(() => process.exit())', 'export {}'].join('\n'))
}

function bindingsOf(statement: ts.Statement, specifier: string): Binding[] {
  if (ts.isImportDeclaration(statement)) return importedBindings(statement)
  const modifiers = (ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined) ?? []
  const has = (kind: ts.SyntaxKind) => modifiers.some((modifier) => modifier.kind === kind)
  if (has(ts.SyntaxKind.DeclareKeyword)) return []
  const isExported = has(ts.SyntaxKind.ExportKeyword) && !has(ts.SyntaxKind.DefaultKeyword)
  const type = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement) ? 'type ' : ''
  return declaredNames(statement).map((name) => ({
    name,
    importStatement: `import ${type}{ ${name} } from '${specifier}'`,
    exportStatement: isExported ? undefined : `export ${type}{ ${name} }`,
  }))
}

function importedBindings({ importClause, moduleSpecifier }: ts.ImportDeclaration): Binding[] {
  const type = importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword ? 'type ' : ''
  const binding = ({ text }: ts.Identifier, clause: string): Binding => ({
    name: text,
    importStatement: `import ${type}${clause} from ${moduleSpecifier.getText()}`,
  })
  const { name, namedBindings: named } = importClause ?? {}
  return [
    ...(name ? [binding(name, name.text)] : []),
    ...(named && ts.isNamespaceImport(named) ? [binding(named.name, named.getText())] : []),
    ...(named && ts.isNamedImports(named)
      ? named.elements.map((one) => binding(one.name, `{ ${one.getText()} }`))
      : []),
  ]
}

function declaredNames(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text]
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(declaredNames)
  if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node))
    return [...node.elements].flatMap(declaredNames)
  const { name } = node as ts.NamedDeclaration
  return name ? declaredNames(name) : []
}
