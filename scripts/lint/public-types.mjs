// Fails if a public signature mentions a type of ours that no entry exports.
import { relative, resolve } from 'node:path'
import ts from 'typescript'
import { root, sources } from '../source-aliases.mjs'

const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: console.error }
const { options } = ts.getParsedCommandLineOfConfigFile(resolve(root, 'tsconfig.json'), {}, host)
const entries = sources.filter(([name]) => name.startsWith('mdinput')).map(([, file]) => file)
const program = ts.createProgram(entries, options)
const checker = program.getTypeChecker()

const original = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

const exported = entries
  .flatMap((file) => checker.getSymbolAtLocation(program.getSourceFile(file)) ?? [])
  .flatMap((entry) => checker.getExportsOfModule(entry).map(original))

/** A generic type of a lower floor counts through the public type of the same name that fills it in. */
const isPublic = (symbol) =>
  exported.includes(symbol) ||
  (symbol.declarations[0].typeParameters && exported.some(({ name }) => name === symbol.name))

const fileOf = (declaration) => relative(root, declaration.getSourceFile().fileName)
const isOurs = (declaration) =>
  declaration &&
  !ts.isTypeParameterDeclaration(declaration) &&
  !/node_modules/.test(fileOf(declaration))

const seen = new Set()
const missing = new Set()

/** The parts that a public type is joined from need no name: only those of members and parameters do. */
function walk(node, owner, isNamed) {
  if (ts.isBlock(node) || ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal'))
    return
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
