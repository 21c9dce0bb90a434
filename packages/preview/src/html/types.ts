/** What the DOM's nodes and parse5's have in common. */
export type ParsedNode = {
  nodeName: string
  childNodes?: Iterable<ParsedNode>
  attrs?: Iterable<{ name: string; value: string }>
  attributes?: ParsedNode['attrs']
  value?: unknown
  data?: unknown
}

export type ParseHtml = (html: string) => ParsedNode
