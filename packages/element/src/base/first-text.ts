const indentOf = (line: string): string => /^[ \t]*/.exec(line)![0]

/** Takes off the indentation that the page's source gave every line, and the tags' own lines. */
export function dedent(text: string): string {
  const [first = '', ...rest] = text.split('\n')
  // With text right at the first tag, and the last not indented, nothing was laid out with the page.
  if (first.trim() && !/\n[ \t]+$/.test(text)) return text
  if (!rest.at(-1)?.trim()) rest.pop()
  const indents = rest.filter((line) => line.trim()).map(indentOf)
  let common = indents[0] ?? ''
  for (const indent of indents) while (!indent.startsWith(common)) common = common.slice(0, -1)
  const lines = rest.map((line) => (line.startsWith(common) ? line.slice(common.length) : ''))
  return (first.trim() ? [first, ...lines] : lines).join('\n')
}

function sourceOf(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!
  const element = node as Element
  // The parser has made elements of the Markdown's own HTML, except in a script.
  return element.localName === 'script' ? element.textContent : element.outerHTML
}

/** Removes what stands between an element's tags, and gives it as Markdown. Undefined if it is blank. */
export function takeFirstText(host: Element, except?: Node | null): string | undefined {
  // Comments stay: frameworks find their places by them.
  const nodes = [...host.childNodes].filter(
    (node) => node !== except && node.nodeType !== Node.COMMENT_NODE,
  )
  const filled = nodes.filter((node) => sourceOf(node).trim())
  if (!filled.length) return undefined
  const isScript = filled.length === 1 && (filled[0] as Element).localName === 'script'
  const source = (isScript ? filled : nodes).map(sourceOf).join('')
  for (const node of nodes) node.remove()
  return dedent(source)
}

export const hasLooseText = (host: Element): boolean =>
  [...host.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim())
