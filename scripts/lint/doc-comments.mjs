// Fails if a public export, prop or member has no doc comment for an editor to show.
import ts from 'typescript'
import { checker, exported, fileOf, isMember, isOurs } from './public-api.mjs'

const missing = new Map()
const seen = new Set()

function demandComment(symbol) {
  const [declaration] = symbol.declarations
  if (symbol.getDocumentationComment(checker).length) return
  const { line } = declaration.getSourceFile().getLineAndCharacterOfPosition(declaration.getStart())
  missing.set(declaration, `${fileOf(declaration)}:${line + 1}: ${symbol.name} has no doc comment.`)
}

/** Checks the members of a type, and those of the objects that it takes and gives. */
function checkMembers(type) {
  if (seen.has(type)) return
  seen.add(type)
  if (type.isUnion()) return type.types.forEach(checkMembers)
  if (type.objectFlags & ts.ObjectFlags.Reference)
    checker.getTypeArguments(type).forEach(checkMembers)
  const own = (type.aliasSymbol ?? type.symbol)?.declarations?.[0]
  if (own && !isOurs(own)) return type.aliasTypeArguments?.forEach(checkMembers)
  for (const member of type.getProperties().filter(isMember)) {
    demandComment(member)
    checkMembers(checker.getTypeOfSymbol(member))
  }
  for (const signature of type.getCallSignatures())
    [...signature.parameters.map(checker.getTypeOfSymbol), signature.getReturnType()].forEach(
      checkMembers,
    )
}

for (const symbol of exported.filter(({ declarations }) => isOurs(declarations[0]))) {
  demandComment(symbol)
  const isType = symbol.flags & ts.SymbolFlags.Type
  checkMembers(isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol))
}
for (const message of [...missing.values()].sort()) console.error(message)
if (missing.size) process.exitCode = 1
