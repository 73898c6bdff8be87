import { relative } from 'node:path'
import ts from 'typescript'
import { root } from '../../tools/scripts/packages.js'

/** The places in a public declaration where a hover would show nothing, each as `file:line name`. */
export function undocumented(declaration: ts.Node): string[] {
  if (isOverloadBody(declaration)) return []
  return [declaration, ...membersOf(declaration)].filter((node) => !hasComment(node)).map(placeOf)
}

function membersOf(node: ts.Node): ts.Node[] {
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node)) {
    const members: readonly ts.NamedDeclaration[] = node.members
    return members.filter(isPublic).flatMap((member) => [member, ...membersOf(member)])
  }
  if (ts.isTypeAliasDeclaration(node) || ts.isParenthesizedTypeNode(node)) return membersOf(node.type)
  if (ts.isPropertySignature(node) || ts.isParameter(node)) return node.type ? membersOf(node.type) : []
  if (ts.isFunctionDeclaration(node) || ts.isMethodSignature(node)) {
    return node.parameters.filter(isOptions).flatMap(membersOf)
  }
  if (ts.isIntersectionTypeNode(node)) return node.types.flatMap(membersOf)
  // Where a union has several kinds of object, its own comment tells them apart.
  if (ts.isUnionTypeNode(node) && node.types.filter(mayBeObject).length === 1) {
    return node.types.flatMap(membersOf)
  }
  return []
}

function mayBeObject(type: ts.TypeNode): boolean {
  return !ts.isToken(type) && !ts.isLiteralTypeNode(type)
}

function isOptions({ name }: ts.ParameterDeclaration): boolean {
  return ts.isObjectBindingPattern(name) || name.getText() === 'options'
}

/** An overriding member is left out because a hover shows the comment of the one that it overrides. */
function isPublic(member: ts.NamedDeclaration): boolean {
  const { Private, Protected, Override } = ts.ModifierFlags
  if (ts.getCombinedModifierFlags(member) & (Private | Protected | Override)) return false
  if (ts.isConstructorDeclaration(member) || isOverloadBody(member)) return false
  return member.name === undefined || !ts.isPrivateIdentifier(member.name)
}

function isOverloadBody(node: ts.Node): boolean {
  if (!(ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) || !node.body) return false
  const isSignature = (sibling: ts.Node): boolean =>
    sibling !== node && sibling.kind === node.kind && nameOf(sibling) === nameOf(node)
  return ts.forEachChild(node.parent, isSignature) === true
}

function hasComment(node: ts.Node): boolean {
  return ts.getJSDocCommentsAndTags(node).some((doc) => ts.isJSDoc(doc) && ts.getTextOfJSDocComment(doc.comment))
}

function nameOf(node: ts.Node): string {
  return (node as ts.NamedDeclaration).name?.getText() ?? ts.SyntaxKind[node.kind]
}

function placeOf(node: ts.Node): string {
  const file = node.getSourceFile()
  const { line } = file.getLineAndCharacterOfPosition(node.getStart())
  return `${relative(root, file.fileName)}:${line + 1} ${nameOf(node)}`
}
