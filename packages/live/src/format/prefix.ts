import { Decoration } from '@codemirror/view'
import type { SyntaxNode } from '@lezer/common'
import type { Line } from '@mdinput/core'
import type { DecorationBuilder } from './decoration-builder'
import { Checkbox, Sign } from './widgets'

/** Past this depth nothing is indented further, as in the preview, or no room would be left. */
export const DEEPEST = 8

const BULLETS = ['•', '◦', '▪']

const LONGEST_NAME = 120

const isNumbered = (item: SyntaxNode): boolean => item.parent!.name === 'OrderedList'

/** How far a container indents its content, in ems. The preview's styles say the same. */
const indentOf = ({ kind, node }: Line['containers'][number]): number =>
  kind === 'quote' ? 1.2 : kind === 'footnote' ? 0 : isNumbered(node) ? 1.9 : 1.6

const hangOf = (containers: Line['containers'], first = 0): number =>
  containers.slice(first, DEEPEST).reduce((sum, container) => sum + indentOf(container), 0)

/** Numbers items as the preview does: from the first, whatever the others say. */
export class Numbering {
  /** For each list, the last item that was asked about, since they are asked about in order. */
  #last = new Map<number, { item: SyntaxNode; number: number }>()

  constructor(private text: string) {}

  of(wanted: SyntaxNode): number {
    const list = wanted.parent!
    const first = list.firstChild!
    const start = parseInt(this.text.slice(first.from, first.firstChild!.to))
    let { item, number } = this.#last.get(list.from) ?? { item: first, number: start }
    while (item.to < wanted.to) if ((item = item.nextSibling!).name === 'ListItem') number++
    this.#last.set(list.from, { item, number })
    return number
  }
}

/** Where a line's quote marks, list marker and task box end. */
const prefixEnd = (line: Line): number => (line.leaf?.name === 'Task' ? line.content : line.start)

/** Shows the prefix of a line as its bullet or checkbox, or in the margin while it holds a caret. */
export const formatPrefix = (
  builder: DecorationBuilder,
  line: Line,
  numbering: Numbering,
): void => {
  const { text, settings } = builder
  const { containers, from } = line
  const prefix = { from, to: prefixEnd(line) }
  if (from === prefix.to) return
  if (containers.some(({ kind, first }) => kind === 'footnote' && first))
    return builder.style(prefix, 'md-live-note')
  const index = containers.findLastIndex(({ kind, first }) => kind === 'item' && first)
  const item = containers[index]
  const isTask = prefix.to > line.start
  // A checkbox or a grid stays as it is while the writer works on its text.
  const quiet = isTask || line.leaf?.name === 'Table'
  if (builder.holdsCaret(quiet ? { from, to: prefix.to - 1 } : line)) {
    const room = hangOf(containers)
    const attributes = { style: `--_hang: ${room}` }
    builder.add(prefix, Decoration.mark({ class: 'md-live-hang md-live-prefix', attributes }))
    // Two marks or spaces fit in an em, and then no word moves.
    const marks = text.slice(from, prefix.to)
    if (marks.length > 2 * room || marks.includes('\t')) builder.opened.push(prefix)
    return
  }
  if (!item) return builder.hide(prefix)
  const hang = hangOf(containers, index) || 1.6
  const number = isNumbered(item.node) ? `${numbering.of(item.node)}. ` : ''
  if (isTask) {
    const words = text.slice(prefix.to, Math.min(line.to, prefix.to + LONGEST_NAME))
    const name = words.replace(/\]\([^)]*\)?|[*`~[]/g, '').trim() || settings.labels.taskCheckbox
    const checked = text[line.start + 1] !== ' '
    const { locked } = settings
    return builder.hide(prefix, new Checkbox({ checked, name, locked, number, hang }))
  }
  const level = containers
    .slice(0, index)
    .filter(({ kind, node }) => kind === 'item' && !isNumbered(node)).length
  const sign = number || `${BULLETS[Math.min(level, 2)]}  `
  builder.hide(prefix, new Sign(sign, 'md-live-hang md-live-bullet', hang))
}
