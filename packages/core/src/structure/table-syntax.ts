import {
  Table,
  type BlockContext,
  type BlockParser,
  type Line,
  type MarkdownConfig,
} from '@lezer/markdown'

const table = Table.parseBlock![0]!

const trimmed: BlockParser = {
  ...table,
  leaf(cx, leaf) {
    const rows = table.leaf!(cx, leaf)
    if (rows) {
      const { nextLine } = rows
      rows.nextLine = (cx, line, leaf) => {
        // The delimiter row comes first. The rows below it keep their full extent.
        rows.nextLine = nextLine
        return rows.nextLine(cx, { ...line, text: line.text.trimEnd() } as Line, leaf)
      }
    }
    return rows
  },
  endLeaf: (cx, line, leaf) =>
    table.endLeaf!({ peekLine: () => cx.peekLine().trimEnd() } as BlockContext, line, leaf),
}

/** Lezer's tables, shown the delimiter row trimmed: a space after its last bar would make prose. */
export const tableSyntax: MarkdownConfig = { ...Table, parseBlock: [trimmed] }
