import { nodesIn } from './syntax-nodes.mjs'

const BUILT_IN = [Object, Array, String, Number, RegExp, Map, Set, Function, Error, Uint16Array]
  .flatMap((type) => [type, type.prototype])
  .concat(Math, JSON, [/./.exec('a')])

const memberDefinedBy = ({ type, key, left }) =>
  type === 'MethodDefinition'
    ? key.name
    : type === 'AssignmentExpression' &&
      left.object?.type === 'ThisExpression' &&
      left.property.name

/**
 * For each of a library's modules, the edits that shorten those members of its classes which are not
 * among the `kept` names. A minifier cannot, as it does not know who else uses them.
 */
export function shortNames(modules, kept) {
  const nodes = modules.map((module) => [...nodesIn(module)])
  const strings = new Set(nodes.flat().map(({ type, value }) => type === 'Literal' && value))
  const isPrivate = (name) =>
    name && !kept.has(name) && !strings.has(name) && !BUILT_IN.some((object) => name in object)
  const names = [...new Set(nodes.flat().map(memberDefinedBy))].filter(isPrivate)
  const short = new Map(names.map((name, index) => [name, `$${index.toString(36)}`]))

  return nodes.map((all) =>
    all.flatMap(({ computed, shorthand, key, property }) => {
      const { name, start, end } = (!computed && (key ?? property)) || {}
      if (!short.has(name)) return []
      return { start, end, text: shorthand ? `${short.get(name)}: ${name}` : short.get(name) }
    }),
  )
}
