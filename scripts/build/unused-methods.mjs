import { nodesIn } from './syntax-nodes.mjs'

const methodsOf = (statement) =>
  statement.type === 'ClassDeclaration'
    ? statement.body.body.filter(
        ({ type, kind, computed }) =>
          type === 'MethodDefinition' && kind !== 'constructor' && !computed,
      )
    : []

/**
 * For each of a library's modules, the edits that remove the methods which nothing can reach from the
 * `kept` names. It goes by name alone, so it errs only towards keeping a method.
 */
export function unusedMethods(modules, kept) {
  const used = new Set(kept)
  const statements = modules
    .flatMap(({ body }) => body)
    .filter(({ type }) => !/^(Im|Ex)port/.test(type))
  const waiting = new Set(
    statements.flatMap((node) => {
      const methods = methodsOf(node)
      // Only a function or a class waits to be named. Any other statement runs on import.
      const own = node.id ? [node.id.name] : []
      return [
        { needs: own, node, skipped: methods },
        ...methods.map((method) => ({ needs: [...own, method.key.name], node: method })),
      ]
    }),
  )
  for (let before; before !== waiting.size;) {
    before = waiting.size
    for (const part of waiting) {
      if (!part.needs.every((name) => used.has(name))) continue
      waiting.delete(part)
      for (const { name, value } of nodesIn(part.node, part.skipped)) used.add(name ?? value)
    }
  }
  const unused = new Set([...waiting].map(({ node }) => node))
  return modules.map(({ body }) =>
    body
      .flatMap(methodsOf)
      .filter((method) => unused.has(method))
      .map(({ start, end }) => ({ start, end, text: '' })),
  )
}
