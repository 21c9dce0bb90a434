/** A node and all under it, apart from the `skipped` ones. */
export function* nodesIn(node, skipped = []) {
  if (!node || typeof node !== 'object' || skipped.includes(node)) return
  if (node.type) yield node
  for (const child of Object.values(node)) yield* nodesIn(child, skipped)
}
