// Fails if a public signature mentions a type of ours that no entry exports.
import ts from 'typescript'
import { checker, exported, fileOf, isInternal, isOurs, original } from './public-api.mjs'

/** A generic type of a lower floor counts through the public type of the same name that fills it in. */
const isPublic = (symbol) =>
  exported.includes(symbol) ||
  (symbol.declarations[0].typeParameters && exported.some(({ name }) => name === symbol.name))

const seen = new Set()
const missing = new Set()

/** The parts that a public type is joined from need no name: only those of members and parameters do. */
function walk(node, owner, isNamed) {
  if (ts.isBlock(node) || isInternal(node)) return
  const symbol = ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName)
  const type = symbol && original(symbol)
  if (type && isOurs(type.declarations?.[0])) {
    if (isNamed && !isPublic(type))
      missing.add(`${owner} mentions ${type.name} (${fileOf(type.declarations[0])}). Export it.`)
    visit(type)
  }
  const names =
    ts.isPropertySignature(node) || ts.isFunctionLike(node) || ts.isVariableDeclaration(node)
  ts.forEachChild(
    node,
    (child) => void (child === node.body || walk(child, owner, isNamed || names)),
  )
}

function visit(symbol) {
  if (seen.has(symbol)) return
  seen.add(symbol)
  for (const declaration of symbol.declarations ?? [])
    if (!ts.isClassDeclaration(declaration)) walk(declaration, symbol.name, false)
}

exported.forEach(visit)
for (const message of missing) console.error(message)
if (missing.size) process.exitCode = 1
