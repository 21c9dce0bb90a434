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

const isFilled = (node: Node): boolean => Boolean(sourceOf(node).trim())

function markdownOf(nodes: Node[]): string {
  const filled = nodes.filter(isFilled)
  const isScript = filled.length === 1 && (filled[0] as Element).localName === 'script'
  return filled[0] ? dedent((isScript ? filled : nodes).map(sourceOf).join('')) : ''
}

/** What stands between an element's tags. It is taken out of the page, and still followed. */
export class Content {
  #held?: DocumentFragment
  #observer?: MutationObserver

  /** `changed` hears of a framework that has written to the nodes that it put there. */
  constructor(
    private host: Element,
    private changed: (text: string) => void,
  ) {}

  /** Takes the nodes that have come since, and gives them as Markdown. Undefined if they are blank. */
  take(except: (Node | undefined)[], evenBlank = false): string | undefined {
    // Comments stay: frameworks find their places by them.
    const nodes = [...this.host.childNodes].filter(
      (node) => !except.includes(node) && node.nodeType !== Node.COMMENT_NODE,
    )
    const text = nodes.some(isFilled) ? markdownOf(nodes) : undefined
    if (text === undefined && !evenBlank) return undefined
    if (text !== undefined || !this.#held) this.#held = this.#follow()
    this.#held.append(...nodes)
    // Taking them is no change.
    this.#observer?.takeRecords()
    return text
  }

  #follow(): DocumentFragment {
    const held = this.host.ownerDocument.createDocumentFragment()
    this.#observer?.disconnect()
    this.#observer = new MutationObserver(() => this.changed(markdownOf([...held.childNodes])))
    this.#observer.observe(held, { childList: true, characterData: true, subtree: true })
    return held
  }
}

export const hasLooseText = (host: Element): boolean =>
  [...host.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim())
