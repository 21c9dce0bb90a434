'use client'

import { Component, type RefObject } from 'react'

type Props = { root: RefObject<HTMLElement | null>; source: string }

/** One end of a selection, and how many characters come before it. Line breaks come and go between blocks, and do not count. */
type End = { node: Node; offset: number; index?: number }

function endAt(root: HTMLElement, node: Node, offset: number): End {
  if (!root.contains(node)) return { node, offset }
  const range = root.ownerDocument.createRange()
  range.setStart(root, 0)
  range.setEnd(node, offset)
  return { node, offset, index: range.toString().replaceAll('\n', '').length }
}

/** `isStart` chooses the later of two texts that meet at that place. */
function placeOf(
  root: HTMLElement,
  { node, offset, index }: End,
  isStart: boolean,
): [Node, number] {
  if (index === undefined) return [node, offset]
  const texts = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT)
  let left = index + Number(isStart)
  for (let text; (text = texts.nextNode() as Text | null);)
    for (let at = 0; at < text.length; at++)
      if (text.data[at] !== '\n' && --left <= 0) return [text, at + Number(!isStart)]
  return [root, root.childNodes.length]
}

/** React rewrites a text node whole, which ends a selection in it. While text is only added, this puts it back. */
export class KeepSelection extends Component<Props, object, [End, End] | null> {
  override getSnapshotBeforeUpdate({ source: before }: Props): [End, End] | null {
    const {
      root: { current: root },
      source,
    } = this.props
    // Asking for the selection would make the browser lay the page out, so that comes last.
    if (
      !root ||
      source === before ||
      !source.startsWith(before) ||
      root.ownerDocument.activeElement?.matches('textarea, input, [contenteditable]')
    )
      return null
    const selection = root.ownerDocument.getSelection()
    if (!selection?.rangeCount || selection.getRangeAt(0).collapsed) return null
    const anchor = endAt(root, selection.anchorNode!, selection.anchorOffset)
    const focus = endAt(root, selection.focusNode!, selection.focusOffset)
    return (anchor.index ?? focus.index) === undefined ? null : [anchor, focus]
  }

  override componentDidUpdate(_props: Props, _state: object, ends: [End, End] | null): void {
    if (!ends) return
    const [anchor, focus] = ends
    const root = this.props.root.current!
    const selection = root.ownerDocument.getSelection()!
    const { anchorNode, anchorOffset, focusNode, focusOffset } = selection
    if (
      anchorNode === anchor.node &&
      anchorOffset === anchor.offset &&
      focusNode === focus.node &&
      focusOffset === focus.offset
    )
      return
    const isForward = (anchor.index ?? 0) < (focus.index ?? Infinity)
    selection.setBaseAndExtent(
      ...placeOf(root, anchor, isForward),
      ...placeOf(root, focus, !isForward),
    )
  }

  override render(): null {
    return null
  }
}
