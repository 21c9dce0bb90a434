/** Every identifier and string under a node, leaving out the bodies of a class's methods. */
function* namesIn(node, skipped = []) {
  if (!node || typeof node !== 'object' || skipped.includes(node)) return
  if (node.type === 'Identifier') yield node.name
  if (node.type === 'Literal') yield node.value
  for (const child of Object.values(node)) yield* namesIn(child, skipped)
}

const methodsOf = (statement) =>
  statement.type === 'ClassDeclaration'
    ? statement.body.body.filter(
        ({ type, kind, computed }) =>
          type === 'MethodDefinition' && kind !== 'constructor' && !computed,
      )
    : []

/**
 * For each of a library's modules, the methods that nothing can reach from `callers`, which are
 * source texts. It goes by name alone, so it errs only towards keeping a method.
 */
export function unusedMethods(modules, callers) {
  const used = new Set(callers.flatMap((code) => code.match(/\w+/g) ?? []))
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
      for (const name of namesIn(part.node, part.skipped)) used.add(name)
    }
  }
  const unused = new Set([...waiting].map(({ node }) => node))
  return modules.map(({ body }) => body.flatMap(methodsOf).filter((method) => unused.has(method)))
}
