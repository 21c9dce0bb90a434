import { relative, resolve } from 'node:path'
import ts from 'typescript'
import { root, sources } from '../source-aliases.mjs'

const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: console.error }
const { options } = ts.getParsedCommandLineOfConfigFile(resolve(root, 'tsconfig.json'), {}, host)
const entries = sources.filter(([name]) => name.startsWith('mdinput'))
const program = ts.createProgram(
  entries.map(([, file]) => file),
  options,
)

export const checker = program.getTypeChecker()

export const original = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

/** What each entry exports, as `[entry, symbols]`. A symbol may be an alias, under its public name. */
export const exportsByEntry = entries.map(([name, file]) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file))
  return [name, module ? checker.getExportsOfModule(module) : []]
})

export const exported = exportsByEntry.flatMap(([, symbols]) => symbols.map(original))

export const fileOf = (declaration) => relative(root, declaration.getSourceFile().fileName)

export const isOurs = (declaration) =>
  declaration &&
  !ts.isTypeParameterDeclaration(declaration) &&
  !/node_modules/.test(fileOf(declaration))

export const isInternal = (node) =>
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal')

/** Whether a property is a public member of ours. Labels are left out: their English text explains them. */
export const isMember = ({ declarations: [declaration] = [] }) =>
  isOurs(declaration) &&
  !isInternal(declaration) &&
  !ts.isObjectLiteralExpression(declaration.parent) &&
  !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
  !declaration.name?.getText().startsWith('#')
