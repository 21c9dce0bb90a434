import ts from 'typescript'
import { checker, exportsByEntry, isMember, original } from '../scripts/lint/public-api.mjs'

const commentOf = (symbol) =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s*\n\s*/g, ' ')

function controlFor(type) {
  const parts = type.isUnion() ? type.types : [type]
  if (parts.every((part) => part.isStringLiteral()))
    return { control: 'inline-radio', options: parts.map(({ value }) => value) }
  const has = (flag) => parts.some(({ flags }) => flags & flag)
  const { BooleanLike, NumberLike, StringLike } = ts.TypeFlags
  const simple = parts.length <= 2 || parts.every(({ flags }) => !(flags & StringLike))
  return {
    control:
      simple &&
      (has(BooleanLike) ? 'boolean' : has(NumberLike) ? 'number' : has(StringLike) && 'text'),
  }
}

function describeMember(member) {
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(member))
  const written = member.declarations[0].type && ts.isPropertySignature(member.declarations[0])
  const summary = written ? member.declarations[0].type.getText() : checker.typeToString(type)
  return {
    name: member.name,
    description: commentOf(member),
    type: summary.replace(/\/\*\*[^]*?\*\/|\b(ui|features|field)\./g, '').replace(/\s+/g, ' '),
    ...controlFor(type),
  }
}

function describeExport(alias) {
  const symbol = original(alias)
  const isType = symbol.flags & ts.SymbolFlags.Type
  const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol)
  const members = isType ? type.getProperties().filter(isMember).map(describeMember) : []
  const [call] = members[0] ? [] : type.getCallSignatures()
  return {
    name: alias.name,
    description: commentOf(symbol),
    signature: call && checker.signatureToString(call),
    members: members.sort((a, b) => a.name.localeCompare(b.name)),
  }
}

/** Every public export with its doc comment and members, by entry. */
export const reference = Object.fromEntries(
  exportsByEntry.map(([entry, symbols]) => [entry, symbols.map(describeExport)]),
)
