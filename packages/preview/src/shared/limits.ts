import { fill, type PreviewLabels } from '../labels'

const MAX_MEGABYTES = 2
export const MAX_DEPTH = 100

/** Each use of a definition repeats its address and title. In all they may add this many characters. */
const mostExpansion = (source: string): number => 1_000_000 + 10 * source.length

/** Refuses the whole document, where any other error spoils only its block. */
export class LimitError extends RangeError {
  constructor(readonly limit: 'size' | 'depth' | 'expansion') {
    super(
      {
        size: `The Markdown is larger than ${MAX_MEGABYTES} MB.`,
        depth: `The Markdown is nested more than ${MAX_DEPTH} levels deep.`,
        expansion: 'The references in the Markdown add more than 1 MB and ten times its length.',
      }[limit],
    )
  }

  describe(labels: PreviewLabels): string {
    if (this.limit === 'expansion') return labels.previewTooManyLinks!
    return this.limit === 'size'
      ? fill(labels.previewTooLarge, { limit: MAX_MEGABYTES })
      : fill(labels.previewTooDeep, { limit: MAX_DEPTH })
  }
}

export function checkExpansion(added: number, source: string): void {
  if (added > mostExpansion(source)) throw new LimitError('expansion')
}

export function checkSize(source: string): void {
  const max = MAX_MEGABYTES * 1024 * 1024
  // A UTF-16 unit takes one to three bytes, so most text need not be encoded to know.
  if (source.length * 3 <= max) return
  if (source.length > max || new TextEncoder().encode(source).length > max)
    throw new LimitError('size')
}

type Tree = { type: string; tagName?: string; children?: Tree[] }

/** These come with their parent or hold a level's text, so a writer sees no level in them. */
const NOT_A_LEVEL = new Set(
  'root listItem paragraph tableRow tableCell li p pre thead tbody tr th td'.split(' '),
)

/** For mdast and hast. It does not recurse, since it is what protects the steps that do. */
export function checkDepth(tree: Tree, most: number = MAX_DEPTH): void {
  const stack: [Tree, number, number][] = [[tree, 0, 0]]
  for (let top = stack.pop(); top; top = stack.pop()) {
    const [node, above, ancestors] = top
    if (!node.children?.length) continue
    const levels = above + (NOT_A_LEVEL.has(node.tagName ?? node.type) ? 0 : 1)
    if (levels > most || ancestors > MAX_DEPTH * 5) throw new LimitError('depth')
    for (const child of node.children) stack.push([child, levels, ancestors + 1])
  }
}
