import { frontMatterSyntax } from '@mdinput/core'
import type { Element, Root } from 'hast'
import { isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml'
import type { DecorateTools, PreviewPlugin } from '../options'
import { explain, problem } from '../shared/problem'
import { element, isElement } from '../shared/tree'

/** The options of `frontmatter`. */
export type FrontmatterOptions = {
  /** Shows the fields as a table, as GitHub does. By default they are hidden. */
  show?: boolean
}

/** Anything nested is shown as it was written, so an alias is never expanded. */
function describe(node: unknown, yaml: string): string {
  if (isScalar(node)) return node.source ?? ''
  if (isSeq(node) && node.items.every(isScalar))
    return node.items.map((item) => describe(item, yaml)).join(', ')
  return isNode(node) && node.range ? yaml.slice(node.range[0], node.range[1]).trim() : ''
}

function toTable(yaml: string): Element | undefined {
  // Looking for repeated keys takes time quadratic in their number.
  const { contents, errors } = parseDocument(yaml, { uniqueKeys: false, prettyErrors: false })
  if (errors[0]) throw errors[0]
  if (!contents) return undefined
  const fields = isMap(contents) ? contents.items : [{ key: undefined, value: contents }]
  const rows = fields.map(({ key, value }) =>
    element('tr', {}, [
      ...(key ? [element('th', { scope: 'row' }, [describe(key, yaml)])] : []),
      element('td', {}, [describe(value, yaml)]),
    ]),
  )
  return element('table', { className: ['md-frontmatter'] }, [element('tbody', {}, rows)])
}

function decorate(tree: Root, { labels }: DecorateTools, { show }: FrontmatterOptions): void {
  tree.children = tree.children.flatMap((node) => {
    const yaml = isElement(node) ? node.data?.attachments?.frontmatter : undefined
    if (yaml === undefined) return node
    try {
      const table = toTable(yaml)
      return show && table ? table : []
    } catch (thrown) {
      return problem(explain(labels.frontmatterError, thrown))
    }
  })
}

/** Takes YAML between `---` lines at the top of the document out of the text. */
export const frontmatter = (options: FrontmatterOptions = {}): PreviewPlugin => ({
  name: 'frontmatter',
  syntax: [frontMatterSyntax()],
  decorate: [decorate, options],
})
