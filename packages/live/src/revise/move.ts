import { pasteCells, pasteCopied, replaceVisible } from '@mdinput/core'
import type { Field } from '@mdinput/field'
import { applyChange, composeChanges, firstOf, insert, Mapping } from '@mdinput/text'
import type { Range, Styler } from '@mdinput/text'
import type { Copy } from './clipboard'

const putting = ({ text, markdown, kind }: Copy): Styler => {
  if (!markdown) return insert(text)
  const rows = text.split('\n').map((line) => line.split('\t'))
  return kind === 'cells' ? firstOf(pasteCells(rows), pasteCopied(markdown)) : pasteCopied(markdown)
}

/** Puts a dragged copy at a position, and takes it from its `source` if there is one, as one undo step. */
export const dropCopy = (field: Field, copy: Copy, at: number, source?: Range): void => {
  const { value } = field.read()
  const erase = firstOf(replaceVisible(''), insert(''))
  const taken = source
    ? field.edit(erase, { value, selection: [[source.from, source.to]] })!.change
    : []
  const between = applyChange(value, taken)
  const target = new Mapping(taken).caret(at, 'before')
  const put = field.edit(putting(copy), { value: between, selection: [[target, target]] })
  if (!put) return
  const [, head] = put.selection[0]!
  const isPhrase = copy.kind === 'text' && !copy.text.includes('\n')
  field.dispatch({
    change: composeChanges(taken, put.change, between),
    selection: [[isPhrase ? Math.min(target, head) : head, head]],
    origin: 'command',
    kind: 'whole',
  })
}
